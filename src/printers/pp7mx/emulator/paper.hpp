#pragma once

#include "emulation/emulator.hpp"

namespace platen::pp7mx {

// The paper that has passed the head since the last cut. The manual does not give the distance
// from the head to the blade, so the white stretch that it adds to a receipt is left out.
class Paper {
 public:
  explicit Paper(const EmulatorSetup& setup);

  Dots printable_width() const { return printable_width_; }
  Dots length() const { return length_; }
  bool empty() const { return length_ == 0; }
  bool ends_in_ink() const { return length_ > 0 && inked_length_ == length_; }

  // Prints `band` at `left` in the printable area, which feeds its height.
  void print(const Bitmap& band, Dots left);
  void feed(Dots rows);

  // Feeds black-mark paper to the end of its label; plain paper stays.
  void feed_to_mark();

  Sheet take(Cut cut);
  // Takes only the first `rows`.
  Sheet tear_off(Dots rows);
  void shorten(Dots rows);
  // Goes on with the fresh roll `next`.
  void splice(Paper next);

 private:
  Resolution dpi_;
  Dots left_ = 0;
  Dots printable_width_ = 0;
  Dots label_length_ = 0;
  Dots length_ = 0;
  Dots inked_length_ = 0;
  Bitmap ink_;
};

}  // namespace platen::pp7mx
