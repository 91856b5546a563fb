#pragma once

#include "printers/brother_ql/emulator/rolls.hpp"

namespace platen::brother_ql::reading {

class RasterMode {
 public:
  // `loaded` is null if the stream chooses the roll.
  RasterMode(const Product& product, const Roll* loaded, Tray& tray)
      : product_(product), loaded_(loaded), tray_(tray) {}

  void execute(const Command& command, ByteView bytes);
  void initialize() { state_ = {}; }
  void load(const Roll& roll) { loaded_ = &roll; }
  void discard_page();
  bool page_open() const { return state_.roll != nullptr; }
  bool awaits_page() const { return state_.pages_in_job > 0; }

 private:
  struct State {
    bool compressed = false;
    bool auto_cut = false;
    int cut_interval = 1;
    bool cut_at_end = true;
    int line_density = 1;  // 2 at 600 dpi
    std::optional<Dots> feed;
    int pages_in_job = 0;
    int pages_since_cut = 0;

    const Roll* roll = nullptr;
    Bitmap dots;
    Dots lines = 0;
  };

  void set(const Command& command, ByteView bytes);
  void set_expanded_mode(Byte flags);
  void begin_page(ByteView fields);
  const Roll& declared_roll(ByteView fields) const;
  Dots next_line();
  void draw_line(ByteView bytes);
  Dots checked_margin() const;
  void print(bool last);

  const Product& product_;
  const Roll* loaded_;
  Tray& tray_;
  State state_;
};

}  // namespace platen::brother_ql::reading
