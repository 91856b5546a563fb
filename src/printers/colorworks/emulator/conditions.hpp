#pragma once

#include <array>

#include "emulation/device/chassis.hpp"

namespace platen::colorworks {

inline constexpr std::string_view kPause = "pause";

// A virtual printer's faults and supplies, in the codes of Appendix B and ~H(Q.
class Conditions {
 public:
  explicit Conditions(const device::Chassis& chassis) : chassis_(chassis) {}

  static std::vector<std::string> faults();
  static std::vector<std::string> supplies();
  void set_level(std::string_view supply, std::string_view level);

  bool has_error() const { return error() != "NE"; }
  bool stops_printing() const { return !held_state().empty(); }
  bool any_cover_open() const;
  bool needs_ink() const;

  std::string_view error() const;
  std::string_view state() const;
  std::string_view panel_wait() const;
  // Each value with a comma before it.
  std::string inks() const;
  std::string maintenance_box() const;
  std::string warnings() const;

 private:
  std::string_view held_state() const;

  const device::Chassis& chassis_;
  // Black, cyan, magenta, yellow and the maintenance box.
  std::array<std::string_view, 5> levels_{"RH", "RH", "RH", "RH", "RH"};
};

}  // namespace platen::colorworks
