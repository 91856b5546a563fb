#include "image/symbols/matrix/blobs.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

constexpr int kLeastSideInDots = 6;
constexpr int kNone = -1;

struct Run {
  Dots left;
  Dots right;
  int blob;
};

// Bit n is set if pixel n of 64 is dark.
std::uint64_t dark_bits(const Byte* pixels) {
  constexpr std::uint64_t kTopBits = 0x8080808080808080;
  constexpr std::uint64_t kGather =
      std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
  std::array<std::uint64_t, 8> words;
  std::memcpy(words.data(), pixels, sizeof words);
  std::uint64_t all = kTopBits;
  for (const std::uint64_t word : words) all &= word;
  if (all == kTopBits) return 0;
  std::uint64_t bits = 0;
  for (int i = 0; i < 8; ++i) bits |= (((~words[i] & kTopBits) >> 7) * kGather >> 56) << (8 * i);
  return bits;
}

void find_runs(const Byte* row, Dots width, Dots seam, std::vector<Run>& runs) {
  runs.clear();
  std::array<Byte, 64> tail;
  tail.fill(kWhite);
  std::copy(row + width / 64 * 64, row + width, tail.begin());
  bool dark = false;
  Dots start = 0;
  for (Dots x = 0; x <= width; x += 64) {
    const std::uint64_t bits = dark_bits(x + 64 <= width ? row + x : tail.data());
    for (auto edges = bits ^ (bits << 1 | (dark ? 1 : 0)); edges != 0; edges &= edges - 1) {
      const Dots edge = x + std::countr_zero(edges);
      if (dark && !runs.empty() && start - runs.back().right <= seam) {
        runs.back().right = edge;
      } else if (dark) {
        runs.push_back({start, edge, kNone});
      }
      start = edge;
      dark = !dark;
    }
  }
}

// Joins the runs of each row to those of the row before, and keeps only the blobs still growing.
class BlobTracker {
 public:
  BlobTracker(const Scene& scene, Dots step)
      : scene_(scene),
        step_(step),
        least_{nearest_dot(std::max(1.0, 1 / scene.placement.x.scale) * kLeastSideInDots),
               step * kLeastSideInDots} {}

  void add_row(const Byte* row, Dots y) {
    find_runs(row, scene_.width, has_seams(scene_.placement.x) ? 1 : 0, runs_);
    auto above = runs_above_.cbegin();
    for (Run& run : runs_) {
      while (above != runs_above_.cend() && above->right <= run.left) ++above;
      for (auto other = above; other != runs_above_.cend() && other->left < run.right; ++other)
        run.blob = join(run.blob, root(other->blob));
      if (run.blob == kNone) run.blob = start_blob(run, y);
      Blob& blob = blobs_[run.blob];
      blob.left = std::min(blob.left, run.left);
      blob.right = std::max(blob.right, run.right);
      blob.last_row = y;
    }
    close_blobs(y);
    std::swap(runs_, runs_above_);
  }

  std::vector<Rect> take_found() { return std::move(found_); }

 private:
  struct Blob {
    Dots left;
    Dots right;
    Dots top;
    Dots last_row;
    int parent;
  };

  int root(int blob) {
    while (blobs_[blob].parent != blob)
      blob = blobs_[blob].parent = blobs_[blobs_[blob].parent].parent;
    return blob;
  }

  int join(int one, int other) {
    if (one == kNone || one == other) return other;
    Blob& kept = blobs_[one];
    Blob& merged = blobs_[other];
    kept.left = std::min(kept.left, merged.left);
    kept.right = std::max(kept.right, merged.right);
    kept.top = std::min(kept.top, merged.top);
    merged.parent = one;
    return one;
  }

  int start_blob(const Run& run, Dots y) {
    if (unused_.empty()) {
      unused_.push_back(static_cast<int>(blobs_.size()));
      blobs_.emplace_back();
    }
    const int index = unused_.back();
    unused_.pop_back();
    blobs_[index] = {run.left, run.right, y, y, index};
    open_.push_back(index);
    return index;
  }

  void close_blobs(Dots y) {
    for (Run& run : runs_) run.blob = root(run.blob);
    std::erase_if(open_, [&](int index) {
      const Blob& blob = blobs_[index];
      const bool is_root = blob.parent == index;
      if (is_root && blob.last_row == y) return false;
      if (is_root) report(blob, y);
      unused_.push_back(index);
      return true;
    });
  }

  // The true top and bottom lie among the rows that were skipped.
  void report(const Blob& blob, Dots first_row_without) {
    const Dots width = blob.right - blob.left;
    if (width < least_.width || first_row_without - blob.top < least_.height) return;
    const auto is_inked = [&](Dots y) {
      return has_ink(scene_, {blob.left, y, width, 1}, kLeastLight);
    };
    Dots top = blob.top;
    while (top > blob.top - step_ + 1 && is_inked(top - 1)) --top;
    Dots bottom = first_row_without - step_ + 1;
    while (bottom < first_row_without && is_inked(bottom)) ++bottom;
    found_.push_back({blob.left, top, width, bottom - top});
  }

  const Scene& scene_;
  Dots step_;
  Size least_;
  std::vector<Run> runs_;
  std::vector<Run> runs_above_;
  std::vector<Blob> blobs_;
  std::vector<int> open_;
  std::vector<int> unused_;
  std::vector<Rect> found_;
};

// Row `y`, or a copy in `mended` that is also dark wherever both its neighbours are.
const Byte* row_without_seam(const Scene& scene, Dots y, Bytes& mended) {
  const Byte* row = scene.rows[y];
  if (!has_seams(scene.placement.y) || y == 0 || y + 1 == height_of(scene)) return row;
  const Byte* above = scene.rows[y - 1];
  const Byte* below = scene.rows[y + 1];
  if (above == row || below == row) return row;
  const std::span<Byte> out(mended);
  for (std::size_t x = 0; x < out.size(); ++x)
    out[x] = std::min(row[x], std::max(above[x], below[x]));
  return out.data();
}

}  // namespace

std::vector<Rect> find_blobs(const Scene& scene) {
  const Dots step = std::max(1, static_cast<Dots>(1.1 / scene.placement.y.scale));
  BlobTracker tracker(scene, step);
  const Byte* previous = scene.white_row;
  Bytes mended(scene.width);
  Dots y = 0;
  for (; y < height_of(scene); y += step) {
    const Byte* row = row_without_seam(scene, y, mended);
    if (row != previous || row == mended.data()) tracker.add_row(row, y);
    previous = row;
  }
  tracker.add_row(scene.white_row, y);
  return tracker.take_found();
}

}  // namespace platen::symbols::matrix
