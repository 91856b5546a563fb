#include "image/symbols/matrix/pixels.hpp"

#include <algorithm>

namespace platen::symbols::matrix {

bool has_ink(const Scene& scene, const Rect& area, int limit) {
  const Dots left = std::max(0, area.left);
  const Dots right = std::min(scene.width, area.right());
  const Dots bottom = std::min(height_of(scene), area.bottom());
  const Byte* blank = scene.white_row;
  for (Dots y = std::max(0, area.top); y < bottom; ++y) {
    const Byte* row = scene.rows[y];
    if (row == blank) continue;
    Byte darkest = kWhite;
    for (Dots x = left; x < right; ++x) darkest = std::min(darkest, row[x]);
    if (darkest < limit) return true;
    blank = row;
  }
  return false;
}

bool RunWalker::on_dark() const {
  return is_dark(scene_, at_) ||
         (seams_ == Seams::dark && is_dark(scene_, {at_.x - step_.x, at_.y - step_.y}) &&
          is_dark(scene_, {at_.x + step_.x, at_.y + step_.y}));
}

Dots RunWalker::next_run(Dots most) {
  const bool dark = on_dark();
  Dots length = 0;
  for (; length < most && on_dark() == dark; ++length) at_ = {at_.x + step_.x, at_.y + step_.y};
  walked_ += length;
  return length;
}

}  // namespace platen::symbols::matrix
