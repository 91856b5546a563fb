#include "image/verdicts.hpp"

#include <algorithm>

namespace platen::verdict {
namespace {

// Sixteen bits, and no branches below, let compilers work on many dots at once.
using Ink = std::int16_t;

constexpr Ink kFull = 255;
constexpr Ink kPaper = 3;
// A stroke stands this far above clean paper, and further above tone, where it may be texture.
constexpr Ink kFaintestStroke = 12;
constexpr Ink kStrokeOnTone = 72;
constexpr Ink kDarkestGround = 64;
constexpr Ink kEdgeOnTone = 112;
constexpr Ink kEdgeOnPaper = 24;

template <typename... More>
Ink least(Ink first, More... more) {
  ((first = std::min<Ink>(first, more)), ...);
  return first;
}

template <typename... More>
Ink most(Ink first, More... more) {
  ((first = std::max<Ink>(first, more)), ...);
  return first;
}

Ink ink(int value) { return static_cast<Ink>(value); }

// The darker dot of a line that is one or two dots wide.
int is_crest(Ink before, Ink own, Ink after, Ink beyond, Ink rise) {
  return static_cast<int>(ink(own - before) >= rise) & static_cast<int>(own >= after) &
         static_cast<int>(ink(own - least(after, beyond)) >= rise);
}

void judge(const Byte* above, const Byte* row, const Byte* below, const Byte* lower,
           const Byte* grounds, const Byte* strongest, Ink boldness, Byte* __restrict verdicts,
           Dots width) {
  for (Dots x = 0; x < width; ++x) {
    const Ink own = row[x];
    const Ink left = row[x - 1];
    const Ink right = row[x + 1];
    const Ink up = above[x];
    const Ink down = below[x];
    const Ink ground = grounds[x];
    const Ink low =
        least(own, left, right, up, down, above[x - 1], above[x + 1], below[x - 1], below[x + 1]);
    const Ink high =
        most(own, left, right, up, down, above[x - 1], above[x + 1], below[x - 1], below[x + 1]);

    // JPEG leaves faint ripples beside anything dark.
    const Ink ripple = ink(strongest[x] * 3 >> 4);
    const Ink needed = most(least(ink(kFaintestStroke + 4 * ground), kStrokeOnTone), ripple);
    const int stroke =
        static_cast<int>(ink(high - ground) >= needed) & static_cast<int>(ground < kDarkestGround);
    const int edge =
        ink(high - low) >= (low <= kPaper ? most(kEdgeOnPaper, ripple) : kEdgeOnTone) ? 1 : 0;

    // A half-covered dot goes to one side of its stroke only, so that the stroke keeps its width.
    const Ink floor = stroke != 0 ? ground : low;
    const Ink lean = ink(ink(right - left + down - up) >> 4);
    const Ink level = ink(ink(ink(high - floor) * ink(16 - boldness)) >> 5);
    const Ink height = ink(own - floor);
    const Ink rise = most(ink(height >> 1), 1);
    const int crest =
        stroke & static_cast<int>(height >= needed) &
        (is_crest(left, own, right, row[x + 2], rise) | is_crest(up, own, down, lower[x], rise));
    const int inked = static_cast<int>(ink(height + lean) > level) | crest;

    const Byte shaped = (stroke | edge) != 0 ? static_cast<Byte>(inked) : kDithered;
    const Byte solid = own >= kFull - kPaper ? kInked : shaped;
    verdicts[x] = own <= kPaper ? kBlank : solid;
  }
}

}  // namespace

void by_shape(StrokeWindow& window, int darkness, std::span<Byte> verdicts) {
  const auto [ground, strongest] = window.surroundings();
  judge(window.ink(-1), window.ink(0), window.ink(1), window.ink(2), ground, strongest,
        ink(3 * darkness), verdicts.data(), static_cast<Dots>(verdicts.size()));
}

}  // namespace platen::verdict
