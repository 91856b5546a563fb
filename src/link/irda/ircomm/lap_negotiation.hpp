#pragma once

#include <optional>

#include "base/bytes.hpp"
#include "base/time.hpp"

namespace platen::irda::lap {

// The longest that any station may keep the turn.
inline constexpr Duration kLongestTurn = 500ms;

// What a station can receive. The defaults hold for parameters that it leaves out.
struct Offer {
  std::vector<int> bauds = {9600};
  Duration longest_turn = kLongestTurn;
  int frame_size = 64;  // of the information field
  int window = 1;
  int extra_flags = 48;        // at 115200 bps
  Duration turnaround = 10ms;  // how long it is blind after sending
  Duration threshold = 40s;    // of silence, which ends the link
};

Bytes encode(const Offer& offer);
std::optional<Offer> decode_offer(ByteView parameters);

// How to send to the other station.
struct Terms {
  int baud = 0;
  std::size_t frame_size = 0;
  std::size_t window = 0;
  std::size_t bytes_a_turn = 0;
  int extra_flags = 0;
  Duration turnaround{};
  Duration threshold{};
};

// Empty if the two have no speed in common.
std::optional<Terms> negotiate(const Offer& ours, const Offer& theirs);

}  // namespace platen::irda::lap
