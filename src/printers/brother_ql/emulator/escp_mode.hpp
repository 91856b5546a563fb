#pragma once

#include "printers/brother_ql/emulator/escp_page.hpp"
#include "printers/brother_reading/rules.hpp"

namespace platen::brother_ql::reading {

class EscpMode {
 public:
  // `loaded` is null if the roll is to be guessed from each page.
  EscpMode(const Roll* loaded, Tray& tray) : loaded_(loaded), tray_(tray) {}

  void execute(const Command& command, ByteView bytes);
  void initialize();
  void load(const Roll& roll) { loaded_ = &roll; }
  void clear_page();
  bool page_open() const { return page_.has_content; }

 private:
  enum class Alignment { left, centre, right };

  // The defaults are those of 5.7, ESC @.
  struct Format : PageFormat {
    Dots top = 0;
    Dots left = 0;
    Dots right = 0;  // 0 if not set
    Dots line_feed = 48;
    Dots character_width = 30;
    Alignment alignment = Alignment::left;
    std::vector<Dots> tabs = brother_reading::regular_tab_stops(8 * 30);
    std::vector<Dots> vertical_tabs;
    bool cut = true;
  };

  struct OpenPage {
    Dots x = 0;
    Dots y = 0;
    Dots line_height = 0;
    std::size_t line_start = 0;  // in `bands`
    std::vector<Band> bands;
    Size used;
    bool has_content = false;
  };

  // Each returns whether the command was one of its own.
  bool move(std::string_view name, ByteView bytes);
  bool set_page(std::string_view name, ByteView bytes);
  bool set_line(std::string_view name, ByteView bytes);
  void pass_over(const Command& command, ByteView bytes);

  Dots right_margin() const;
  Dots bottom_margin() const;
  void draw_image(ByteView bytes);
  void move_across(Dots x);
  void move_down(Dots y);
  void new_line();
  void vertical_tab();
  void end_line();
  void begin_line();
  void print();

  const Roll* loaded_;
  Tray& tray_;
  Format format_;
  OpenPage page_;
  Byte last_line_end_ = 0;  // CR or LF if that was the last command
};

}  // namespace platen::brother_ql::reading
