#pragma once

#include <array>

#include "printers/brother_pj/emulator/paper.hpp"
#include "printers/brother_reading/rules.hpp"

namespace platen::brother_pj::reading {

// ESC/P Legacy. Every position is in the dots of its 360 dpi buffer (3.3).
class LegacyMode {
 public:
  static constexpr int kDpi = 360;
  static constexpr Dots kBufferWidth = 2880;

  LegacyMode(const PaperTable& papers, Tray& tray) : papers_(papers), tray_(tray) {}

  void execute(const Command& command, ByteView bytes, FeedMode feed_mode);
  void initialize();
  void discard_page() { page_ = {format_.left}; }
  bool page_open() const { return page_.begun; }

 private:
  // The defaults are those of 5.8, ESC @.
  struct Format {
    Dots page_length = 11 * kDpi;
    Dots skip = 0;
    Dots left = 0;
    Dots right = kBufferWidth;
    Dots line_feed = kDpi / 6;
    Dots character_width = kDpi / 12;
    Dots relative_unit = kDpi / 180;
    std::vector<Dots> tabs = brother_reading::regular_tab_stops(8 * kDpi / 12);
    std::array<std::optional<std::vector<Dots>>, 8> vertical_tabs;
    int channel = 0;
    std::array<int, 4> short_form_modes{0, 1, 2, 3};
  };

  struct OpenPage {
    Dots x = 0;
    Dots y = 0;
    Bitmap dots{kBufferWidth, 0};
    bool begun = false;
  };

  // Each returns whether the command was one of its own.
  bool move(std::string_view name, ByteView bytes);
  bool set_page(std::string_view name, ByteView bytes);
  bool set_line(std::string_view name, ByteView bytes);
  bool set_tabs(std::string_view name, ByteView bytes);

  PaperTable::Paper paper(Dots page_length) const;
  Dots bottom() const;
  void draw_image(ByteView bytes);
  void feed(Dots distance);
  void vertical_tab();
  void print(Dots page_length);

  const PaperTable& papers_;
  Tray& tray_;
  Format format_;
  OpenPage page_;
};

}  // namespace platen::brother_pj::reading
