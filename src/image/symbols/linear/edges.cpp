#include "image/symbols/linear/edges.hpp"

#include <algorithm>
#include <cstring>

namespace platen::symbols::linear {
namespace {

constexpr int kFewestElements = 23;  // Codabar with one character
constexpr int kDarkestPaper = 200;
constexpr int kPalestInk = 96;

// A space is a quiet zone when it is this many times the mean of the elements on one side of it.
// Within a symbol no space is over four modules, and that mean is never under 1.39.
constexpr double kQuietRatio = 3.5;
constexpr int kElementsInMean = 23;
// A frame may stand nearer than that.
constexpr double kFrameRatio = 1.5;

bool is_dark(Byte grey) { return grey < 128; }

// The first pixel from `place` on that is not of the given kind.
int end_of_run(ByteView line, int place, bool dark) {
  constexpr std::uint64_t kTopBits = 0x8080808080808080;
  const int size = static_cast<int>(line.size());
  for (std::uint64_t eight = 0; place + 8 <= size; place += 8) {
    std::memcpy(&eight, &line[place], 8);
    if ((eight & kTopBits) != (dark ? 0 : kTopBits)) break;
  }
  while (place < size && is_dark(line[place]) == dark) ++place;
  return place;
}

// Of the space that ends at crossing `end`.
bool is_quiet_zone(std::span<const int> crossings, std::size_t end) {
  const double limit = (crossings[end] - crossings[end - 1]) * (kElementsInMean / kQuietRatio);
  return (end + kElementsInMean < crossings.size() &&
          crossings[end + kElementsInMean] - crossings[end] < limit) ||
         (end > kElementsInMean &&
          crossings[end - 1] - crossings[end - 1 - kElementsInMean] < limit);
}

double mean_element(std::span<const int> group) {
  return (group.back() - group.front()) / (static_cast<double>(group.size()) - 1);
}

// Adds the group as it is, and without a first or last bar that could be a frame.
void add_variants(std::span<const int> group, std::vector<std::span<const int>>& groups) {
  const std::size_t size = group.size();
  if (size <= kFewestElements) return;
  const double frame_gap = kFrameRatio * mean_element(group);
  const std::size_t most_before = group[2] - group[1] > frame_gap ? 2 : 0;
  const std::size_t most_after = group[size - 2] - group[size - 3] > frame_gap ? 2 : 0;
  for (std::size_t before = 0; before <= most_before; before += 2) {
    for (std::size_t after = 0; after <= most_after; after += 2) {
      if (size - before - after > kFewestElements)
        groups.push_back(group.subspan(before, size - before - after));
    }
  }
}

// The sum of grey from `from` to `to`, which may cut pixels.
double sum_grey(ByteView line, double from, double to) {
  double sum = 0;
  for (int place = static_cast<int>(from); place < to; ++place)
    sum += line[place] * (std::min(to, place + 1.0) - std::max<double>(from, place));
  return sum;
}

}  // namespace

void find_crossings(ByteView line, std::vector<int>& crossings) {
  crossings.clear();
  int place = end_of_run(line, 0, false);
  while (place < static_cast<int>(line.size())) {
    crossings.push_back(place);
    crossings.push_back(end_of_run(line, place, true));
    place = end_of_run(line, crossings.back(), false);
  }
}

std::vector<std::span<const int>> find_bar_groups(std::span<const int> crossings) {
  std::vector<std::span<const int>> groups;
  std::size_t begin = 0;
  for (std::size_t end = 2; end <= crossings.size(); end += 2) {
    if (end < crossings.size() && !is_quiet_zone(crossings, end)) continue;
    add_variants(crossings.subspan(begin, end - begin), groups);
    begin = end;
  }
  return groups;
}

std::optional<Measurement> measure_edges(ByteView line, std::span<const int> group) {
  Byte ink = kWhite;
  Byte paper = 0;
  for (const Byte grey : line.subspan(group.front(), group.back() - group.front())) {
    ink = std::min(ink, grey);
    paper = std::max(paper, grey);
  }
  if (ink > kPalestInk || paper < kDarkestPaper) return std::nullopt;

  // Blurring and resampling keep the amount of ink, so the ink between the middles of two
  // elements tells where they meet.
  const double reach = mean_element(group) / 2;
  Measurement result{Edges(group.size()), paper};
  for (std::size_t index = 0; index < group.size(); ++index) {
    const double crossing = group[index];
    const double earliest = index == 0 ? 0 : (group[index - 1] + crossing) / 2;
    const double latest = index + 1 == group.size() ? static_cast<double>(line.size())
                                                    : (crossing + group[index + 1]) / 2;
    const double from = std::max(earliest, crossing - reach);
    const double to = std::min(latest, crossing + reach);
    const double dark = std::clamp((paper * (to - from) - sum_grey(line, from, to)) / (paper - ink),
                                   0.0, to - from);
    result.edges[index] = index % 2 == 0 ? to - dark : from + dark;
  }
  return result;
}

}  // namespace platen::symbols::linear
