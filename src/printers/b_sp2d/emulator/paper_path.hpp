#pragma once

#include "emulation/emulator.hpp"
#include "printers/b_sp2d/emulator/image_buffer.hpp"

namespace platen::b_sp2d::emulated {

enum class Sensor { none, reflective, transmissive };

// Puts issues on the paper: a sheet for each label that a sensor finds, or else one strip.
class PaperPath {
 public:
  PaperPath(const EmulatorSetup& setup, Tray& tray)
      : tray_(tray), dpi_(setup.model.head_dpi), loaded_(setup.loaded) {}

  // How far labels stop short of the standard print start position (5.4.1).
  void set_backward_shift(Dots shift) { backward_shift_ = shift; }

  void issue(const Bitmap& dots, LabelSize size, Sensor sensor, int count);
  void feed(LabelSize size, Sensor sensor);
  void tear_off();

  void load(const Stock& stock) { loaded_ = stock; }
  Dots strip_length() const { return strip_.height(); }
  // Takes only the first `rows`.
  Sheet take_strip(Dots rows);
  void shorten_strip(Dots rows);

 private:
  Dots paper_width() const;
  Sheet blank_sheet(Dots length) const;
  Dots label_length(LabelSize size, Sensor sensor) const;
  Sheet label(const Bitmap& dots, LabelSize size, Sensor sensor) const;
  Dots advance_strip(LabelSize size);

  Tray& tray_;
  Resolution dpi_;
  std::optional<Stock> loaded_;
  Dots backward_shift_ = 0;
  Bitmap strip_;  // as wide as the head
  Dots last_printable_row_ = 0;
};

}  // namespace platen::b_sp2d::emulated
