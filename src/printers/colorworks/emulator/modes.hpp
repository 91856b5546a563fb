#pragma once

#include <map>

#include "printers/colorworks/emulator/canvas.hpp"

namespace platen::colorworks {

// The printer operation modes of Appendix A, which last from job to job. A key is "LS,P".
class Modes {
 public:
  explicit Modes(const EmulatorSetup& setup);

  void load(const Stock& stock) { loaded_ = stock; }

  // Checks and keeps parameter `index`. Returns whether the emulator's sheets depend on the mode.
  bool set(std::string_view key, const Parameters& parameters, int index);
  void set_print_width(const Parameters& parameters);  // ^PW

  // Parameter `index` as a distance in the current unit; 0 if omitted.
  Dots distance(const Parameters& parameters, int index, Dots least, Dots most) const;
  // The value of a mode that is a distance; 0 if it was never set.
  Dots dots(std::string_view key) const;
  std::string_view choice(std::string_view key) const;
  bool has_cutter() const { return has_cutter_; }

  // Throws Error if the modes do not describe a label that this printer and its paper allow.
  LabelShape label_shape() const;

 private:
  int dpi() const;
  Millimetres label_side(std::string_view key, std::string_view side, Millimetres least,
                         Millimetres most, std::optional<Millimetres> loaded,
                         bool must_match) const;

  CustomSizes sizes_;
  std::optional<Stock> loaded_;
  Millimetres head_width_;
  bool has_cutter_;
  std::map<std::string, std::string, std::less<>> choices_;
  std::map<std::string, Millimetres, std::less<>> distances_;
};

}  // namespace platen::colorworks
