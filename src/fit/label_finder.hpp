#pragma once

#include <optional>

#include "fit/grey_page.hpp"

namespace platen::fit {

struct Label {
  Box outline;
  Box ink;  // the part of it to print
};

// The one label on an office page: a shipping label, or a framed one of the size `stock`. It must
// have a linear barcode. Nothing if there is none, more than one, or any doubt where it ends.
std::optional<Label> find_label(const GreyPage& page, Extent stock);

}  // namespace platen::fit
