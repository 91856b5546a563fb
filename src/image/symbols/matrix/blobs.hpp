#pragma once

#include "image/symbols/scene.hpp"

namespace platen::symbols::matrix {

// The bounds of each connected piece of ink that is large enough to be the ring of a QR code's
// finder or the L of a Data Matrix. Looks at about one row for each row of dots.
std::vector<Rect> find_blobs(const Scene& scene);

}  // namespace platen::symbols::matrix
