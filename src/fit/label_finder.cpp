#include "fit/label_finder.hpp"

#include "fit/blocks.hpp"

namespace platen::fit {
namespace {

// A frame may hold anything from A6 to 4 x 8 in. Without one, only 4 x 6 in is believed.
constexpr Extent kSmallestFrame{85, 125};
constexpr Extent kLargestFrame{125, 215};
constexpr Extent kSmallestBare{65, 100};
constexpr Extent kLargestBare{108, 159};

constexpr double kSmallestTracking = 50 * 14;

constexpr double kDashGap = 3;
constexpr double kDashedShare = 0.3;
constexpr double kSolidShare = 0.9;
constexpr double kLineWidth = 1.5;
// The white that must part a bare label from whatever else is on the page.
constexpr double kClearance = 8;

bool fits_in(Extent size, Extent room) {
  return size.shorter() <= room.shorter() && size.longer() <= room.longer();
}

bool is_label_size(Extent size, Extent stock) {
  const Extent least{stock.width * 0.85, stock.height * 0.85};
  const Extent most{stock.width * 1.1, stock.height * 1.1};
  return (fits_in(kSmallestFrame, size) && fits_in(size, kLargestFrame)) ||
         (fits_in(least, size) && fits_in(size, most));
}

bool is_hollow(const GreyPage& page, const Box& box) {
  const Box inside = box.grown(-kLineWidth);
  return !inside.empty() && inside.grown(-0.5).holds(page.ink_bounds(inside));
}

// The outlines of a label's size that hold a barcode, without those inside another.
std::vector<Box> find_frames(const GreyPage& page, const std::vector<Box>& blocks,
                             const std::vector<Box>& barcodes, Extent stock) {
  std::vector<Box> frames;
  const auto consider = [&](const Box& box, bool may_be_dashed) {
    const auto is_inside = [&](const Box& other) { return box.grown(kLineWidth).holds(other); };
    const auto is_around = [&](const Box& other) { return other.grown(kLineWidth).holds(box); };
    if (!is_label_size(box.size(), stock) ||
        std::none_of(barcodes.begin(), barcodes.end(), is_inside) ||
        std::any_of(frames.begin(), frames.end(), is_around)) {
      return;
    }
    // The edge of a block of text is broken too, but has no white strip behind it.
    const double share = outline_share(page, box);
    const bool is_dashed = may_be_dashed && share >= kDashedShare &&
                           outline_share(page, box.grown(-kLineWidth)) < kDashedShare / 3;
    if (share < kSolidShare && !is_dashed) return;
    std::erase_if(frames, is_inside);
    frames.push_back(box);
  };
  for (const Box& box : find_blocks(page, 0)) consider(box, false);
  // Short dashes are joined first, since text may be nearer to them than long ones are apart.
  for (const Box& box : find_blocks(page, kDashGap / 3)) consider(box, true);
  for (const Box& box : blocks) consider(box, true);
  return frames;
}

// A dashed outline only shows where to cut, so it is not worth shrinking the label for.
Box without_cut_line(const GreyPage& page, const Box& frame) {
  if (outline_share(page, frame) >= kSolidShare || !is_hollow(page, frame)) return frame;
  return page.ink_bounds(frame.grown(-kLineWidth));
}

// A line to cut or fold along, or a border, that is too long to be part of a label.
bool is_page_line(const GreyPage& page, const Box& box) {
  if (fits_in(box.size(), kLargestBare)) return false;
  const bool is_straight = box.size().shorter() <= kLineWidth;
  return is_straight || (box.size().shorter() > kSmallestBare.shorter() &&
                         outline_share(page, box) >= kDashedShare && is_hollow(page, box));
}

// `box` with every block that comes near it, and those near them.
Box with_neighbours(Box box, const std::vector<Box>& blocks) {
  for (bool grew = true; grew;) {
    grew = false;
    for (const Box& block : blocks) {
      if (box.holds(block) || box.gap_to(block) >= kClearance) continue;
      box = box.with(block);
      grew = true;
    }
  }
  return box;
}

// True if lines of text end level with those of `label` in `beside`, as in a table's columns.
bool shares_rows(const GreyPage& page, const Box& label, const Box& beside) {
  const auto line_ends = [&](const Box& box) {
    const Rect area = page.pixels_of(box);
    std::vector<Dots> ends;
    bool above = false;
    for (Dots y = area.top; y <= area.bottom(); ++y) {
      const bool inked = !page.ink_bounds(page.box_of({area.left, y, area.width, 1})).empty();
      if (above && !inked) ends.push_back(y);
      above = inked;
    }
    return ends;
  };
  const std::vector<Dots> inside = line_ends(label);
  const std::vector<Dots> outside = line_ends(beside);
  const auto level = std::count_if(outside.begin(), outside.end(), [&](Dots y) {
    return std::any_of(inside.begin(), inside.end(),
                       [&](Dots other) { return std::abs(y - other) <= 0.8 * page.pixels_per_mm; });
  });
  return level >= 4 && level * 10 >= std::ssize(outside) * 7;
}

// True if something left out begins where a 4 x 6 in label with modest margins might still go on.
bool may_go_on(const Box& label, const std::vector<Box>& blocks) {
  const Extent usual = turned({94, 144}, label.size().is_wide() ? Turn::left : Turn::none);
  const Box reach{label.right - usual.width, label.bottom - usual.height, label.left + usual.width,
                  label.top + usual.height};
  return std::any_of(blocks.begin(), blocks.end(), [&](const Box& block) {
    return !label.holds(block) && reach.with(label).gap_to(block) < 0;
  });
}

// Gathers all that would fit on a label around the barcodes, and then looks for reasons to doubt.
std::optional<Label> find_bare_label(const GreyPage& page, std::vector<Box> blocks,
                                     const std::vector<Box>& barcodes) {
  Box label;
  for (const Box& barcode : barcodes) label = label.with(barcode);
  const auto lines = std::stable_partition(
      blocks.begin(), blocks.end(), [&](const Box& box) { return !is_page_line(page, box); });
  const std::vector<Box> page_lines(lines, blocks.end());
  blocks.erase(lines, blocks.end());

  std::stable_sort(blocks.begin(), blocks.end(), [&](const Box& one, const Box& other) {
    return label.gap_to(one) < label.gap_to(other);
  });
  label = with_neighbours(label, blocks);
  for (const Box& block : blocks) {
    if (label.holds(block) || !fits_in(label.with(block).size(), kLargestBare)) continue;
    const Box larger = with_neighbours(label.with(block), blocks);
    if (fits_in(larger.size(), kLargestBare)) label = larger;
  }
  if (!fits_in(kSmallestBare, label.size()) || !fits_in(label.size(), kLargestBare)) {
    return std::nullopt;
  }

  // A tracking code is large, and runs across the label.
  const Box tracking =
      *std::max_element(barcodes.begin(), barcodes.end(),
                        [](const Box& one, const Box& other) { return one.area() < other.area(); });
  if (tracking.area() < kSmallestTracking || tracking.size().is_wide() == label.size().is_wide()) {
    return std::nullopt;
  }

  const Box whole = page.whole();
  const auto is_crossing = [&](const Box& line) {
    return label.gap_to(line) < 0 && !line.grown(-kLineWidth).holds(label);
  };
  // Bars and bold type make a label far darker than a letter or an invoice.
  const double ink = page.ink_amount(label);
  if (ink < 0.08 * label.area() || ink < 0.4 * page.ink_amount(whole) || may_go_on(label, blocks) ||
      std::any_of(page_lines.begin(), page_lines.end(), is_crossing) ||
      shares_rows(page, label, {0, label.top, label.left, label.bottom}) ||
      shares_rows(page, label, {label.right, label.top, whole.right, label.bottom})) {
    return std::nullopt;
  }
  return Label{label, label};
}

}  // namespace

std::optional<Label> find_label(const GreyPage& page, Extent stock) {
  const std::vector<Box> barcodes = find_barcodes(page);
  if (barcodes.empty()) return std::nullopt;
  const std::vector<Box> blocks = find_blocks(page, kDashGap);
  const std::vector<Box> frames = find_frames(page, blocks, barcodes, stock);
  if (frames.empty()) return find_bare_label(page, blocks, barcodes);
  if (frames.size() > 1) return std::nullopt;

  // The sender's receipt may repeat a barcode, but smaller. Anything more may be a second label.
  double inside = 0;
  double outside = 0;
  for (const Box& barcode : barcodes) {
    (frames[0].grown(kLineWidth).holds(barcode) ? inside : outside) += barcode.area();
  }
  if (outside * 2 > inside) return std::nullopt;
  // A box on a form holds little of the form's ink.
  if (page.ink_amount(frames[0]) < 0.3 * page.ink_amount(page.whole())) return std::nullopt;
  return Label{frames[0], without_cut_line(page, frames[0])};
}

}  // namespace platen::fit
