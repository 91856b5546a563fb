#pragma once

#include <string_view>

#include "base/units.hpp"

namespace platen::b_sp2d::emulated {

inline constexpr Dots kDotsPerMillimetre = 8;
inline constexpr Dots kHeadDots = 384;

// Commands measure in 0.1 mm. Only whole dots count.
constexpr Dots dots_in_tenths(int tenths) { return tenths * kDotsPerMillimetre / 10; }

struct Digits {
  std::size_t fewest;
  std::size_t most;
};
inline constexpr Digits kFourDigits{4, 4};
inline constexpr Digits kFourOrFiveDigits{4, 5};

// Reads a command's parameters from left to right, and throws Error where they break its format.
class Fields {
 public:
  explicit Fields(std::string_view parameters) : rest_(parameters) {}

  int number(std::string_view what, Digits digits, int lowest = 0, int highest = 99999);
  // A number of exactly this many digits that other digits may follow.
  int packed_number(std::string_view what, std::size_t digits, int lowest, int highest);
  int sign();
  void skip_reserved(std::size_t count);
  bool accept(char symbol);
  void expect(char symbol);
  void expect_end() const;
  std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
};

}  // namespace platen::b_sp2d::emulated
