#pragma once

#include "fit/plan.hpp"

namespace platen::fit {

// CUPS turns and stretches a picture to fill the printable area. So a fitted one is a PNG of just
// that area's shape. With no `wishes` it only mends transparency. Returns nothing if the file is
// right as it is, and throws if it cannot be read.
std::optional<Bytes> fit_picture(ByteView file, const Paper& paper,
                                 const std::optional<Wishes>& wishes, double head_dpi,
                                 const Warn& warn);

}  // namespace platen::fit
