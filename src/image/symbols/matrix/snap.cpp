#include "image/symbols/matrix/blobs.hpp"
#include "image/symbols/matrix/logo.hpp"
#include "image/symbols/matrix/pixels.hpp"
#include "image/symbols/matrix/redraw.hpp"

namespace platen::symbols {
namespace {

using namespace matrix;

bool has_square_cells(const Scene& scene, const Candidate& candidate) {
  const double width = static_cast<double>(candidate.box.width) / candidate.cells.width;
  const double height = static_cast<double>(candidate.box.height) / candidate.cells.height;
  const double aspect = (height * scene.source_dpi.x) / (width * scene.source_dpi.y);
  return aspect > 0.7 && aspect < 1.4;
}

std::optional<Cells> read_symbol(const Scene& scene, const Candidate& candidate, const Grid& grid) {
  auto cells = read_cells(scene, grid);
  if (!cells || !candidate.is_symbol(cells->dark)) return {};
  return cells;
}

std::optional<Patch> snap(const Scene& scene, const Candidate& candidate) {
  auto grid = grid_along_edges(scene, candidate);
  auto cells = grid ? read_symbol(scene, candidate, *grid) : std::nullopt;
  if (!cells) {
    grid = grid_by_contrast(scene, candidate);
    cells = read_symbol(scene, candidate, *grid);
  }
  if (!cells || has_logo(scene, *grid, *cells)) return {};
  return redraw(scene, candidate, *cells);
}

}  // namespace

std::vector<Patch> snap_matrix_symbols(const Scene& scene) {
  std::vector<Patch> patches;
  // Real symbols do not overlap. Nested look-alikes could make the work grow faster than the page.
  double pixels_left = 2.0 * scene.width * height_of(scene);
  for (const Rect& blob : find_blobs(scene)) {
    auto candidate = qr_code_at(scene, blob);
    if (!candidate) candidate = data_matrix_at(scene, blob);
    if (!candidate || !has_square_cells(scene, *candidate)) continue;
    pixels_left -= static_cast<double>(candidate->box.width) * candidate->box.height;
    if (pixels_left < 0) break;
    if (auto patch = snap(scene, *candidate)) patches.push_back(std::move(*patch));
  }
  return patches;
}

}  // namespace platen::symbols
