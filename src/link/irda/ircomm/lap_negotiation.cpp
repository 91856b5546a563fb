#include "link/irda/ircomm/lap_negotiation.hpp"

#include <algorithm>
#include <array>

#include "link/irda/ircomm/parameters.hpp"

namespace platen::irda::lap {
namespace {

// A parameter is one byte, and each bit stands for a value, from the least demanding upwards.
template <typename Value, std::size_t kCount>
struct Scale {
  Byte identifier;
  std::array<Value, kCount> values;

  // Sets the bits up to that of `best`, which is one of the values.
  void write(Parameters& to, Value best) const {
    const auto bit = std::find(values.begin(), values.end(), best) - values.begin();
    to[identifier] = {low_byte((2 << bit) - 1)};
  }

  void read(const Parameters& from, Value& best) const {
    const Byte bits = first_byte(from, identifier, 0);
    for (std::size_t bit = 0; bit < kCount; ++bit) {
      if ((bits >> bit & 1) != 0) best = values[bit];
    }
  }
};

constexpr Scale<int, 6> kBauds{0x01, {2400, 9600, 19200, 38400, 57600, 115200}};
constexpr Scale<Duration, 8> kThresholds{0x08, {3s, 8s, 12s, 16s, 20s, 25s, 30s, 40s}};
constexpr Scale<Duration, 4> kTurns{0x82, {500ms, 250ms, 100ms, 50ms}};
constexpr Scale<int, 6> kFrameSizes{0x83, {64, 128, 256, 512, 1024, 2048}};
constexpr Scale<int, 7> kWindows{0x84, {1, 2, 3, 4, 5, 6, 7}};
constexpr Scale<int, 8> kExtraFlags{0x85, {48, 24, 12, 5, 3, 2, 1, 0}};
constexpr Scale<Duration, 8> kTurnarounds{0x86, {10ms, 5ms, 1ms, 500us, 100us, 50us, 10us, 0us}};

constexpr int kFastest = 115200;
// IrLAP's line capacity leaves a sixth of the turn for escapes.
constexpr int kBitsAByte = 12;

bool has(const std::vector<int>& bauds, int baud) {
  return std::find(bauds.begin(), bauds.end(), baud) != bauds.end();
}

}  // namespace

Bytes encode(const Offer& offer) {
  Parameters parameters{{kBauds.identifier, {0}}};
  for (std::size_t bit = 0; bit < kBauds.values.size(); ++bit) {
    if (has(offer.bauds, kBauds.values[bit])) parameters[kBauds.identifier][0] |= 1 << bit;
  }
  kThresholds.write(parameters, offer.threshold);
  kTurns.write(parameters, offer.longest_turn);
  kFrameSizes.write(parameters, offer.frame_size);
  kWindows.write(parameters, offer.window);
  kExtraFlags.write(parameters, offer.extra_flags);
  kTurnarounds.write(parameters, offer.turnaround);
  return encode_parameters(parameters);
}

std::optional<Offer> decode_offer(ByteView parameters) {
  const std::optional<Parameters> found = decode_parameters(parameters);
  if (!found) return std::nullopt;
  Offer offer;
  if (const Byte bits = first_byte(*found, kBauds.identifier, 0); bits != 0) {
    offer.bauds.clear();
    for (std::size_t bit = 0; bit < kBauds.values.size(); ++bit) {
      if ((bits >> bit & 1) != 0) offer.bauds.push_back(kBauds.values[bit]);
    }
  }
  kThresholds.read(*found, offer.threshold);
  kTurns.read(*found, offer.longest_turn);
  kFrameSizes.read(*found, offer.frame_size);
  kWindows.read(*found, offer.window);
  kExtraFlags.read(*found, offer.extra_flags);
  kTurnarounds.read(*found, offer.turnaround);
  return offer;
}

std::optional<Terms> negotiate(const Offer& ours, const Offer& theirs) {
  Terms terms;
  for (const int baud : ours.bauds) {
    if (has(theirs.bauds, baud)) terms.baud = std::max(terms.baud, baud);
  }
  if (terms.baud == 0) return std::nullopt;
  // Shorter turns exist only from 115200 bps up.
  const Duration turn = terms.baud == kFastest ? theirs.longest_turn : kLongestTurn;
  terms.bytes_a_turn = turn * terms.baud / kBitsAByte / 1s;
  terms.frame_size = theirs.frame_size;
  while (terms.frame_size > terms.bytes_a_turn) terms.frame_size /= 2;
  terms.window = theirs.window;
  terms.extra_flags = (theirs.extra_flags * terms.baud + kFastest - 1) / kFastest;
  terms.turnaround = theirs.turnaround;
  terms.threshold = std::min(ours.threshold, theirs.threshold);
  return terms;
}

}  // namespace platen::irda::lap
