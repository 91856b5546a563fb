#pragma once

#include <optional>

#include "image/symbols/scene.hpp"

namespace platen::symbols::matrix {

// What the timing patterns say of something that may be a symbol.
struct Candidate {
  Rect box;  // in pixels
  Size cells;
  // Whether these cells have all the fixed patterns of the symbology, in any rotation.
  bool (*is_symbol)(const Bitmap& cells) = nullptr;
  int quiet_cells = 0;  // the blank margin to keep around it
};

// `blob` is the ring of the finder in the corner between the other two.
std::optional<Candidate> qr_code_at(const Scene& scene, const Rect& blob);

// `blob` is the solid L, and so bounds the symbol.
std::optional<Candidate> data_matrix_at(const Scene& scene, const Rect& blob);

// Whether `matches` accepts `cells` as they are, or mirrored either way or both. Both symbologies'
// fixed patterns are symmetric about a diagonal, so that covers all rotations.
template <typename Matches>
bool matches_in_any_corner(const Bitmap& cells, Matches matches) {
  for (int corner = 0; corner < 4; ++corner) {
    const auto is_dark = [&](int x, int y) {
      return cells.get(corner % 2 == 0 ? x : cells.width() - 1 - x,
                       corner / 2 == 0 ? y : cells.height() - 1 - y);
    };
    if (matches(is_dark)) return true;
  }
  return false;
}

}  // namespace platen::symbols::matrix
