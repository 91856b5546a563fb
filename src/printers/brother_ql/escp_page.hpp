#pragma once

#include <optional>

#include "image/bitmap.hpp"
#include "printers/brother_ql/rolls.hpp"

namespace platen::brother_ql {

inline constexpr int kMostImages = 63;  // section 5.8, read as a limit for each page

// An ESC/P page up to its cut setting and FF. Nothing if it is over 1 m long or needs more than
// kMostImages.
std::optional<Bytes> escp_page(const DkRoll& roll, const Bitmap& dots);

}  // namespace platen::brother_ql
