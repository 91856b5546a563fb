#pragma once

#include "printers/brother_pj/paper.hpp"
#include "printers/encoder.hpp"

// One whole page in either language, from its size to its form feed. Both throw Error for a page
// that is too long.
namespace platen::brother_pj {

Bytes legacy_page(const PrintHead& head, const Page& page);
Bytes raster_page(const PrintHead& head, const Page& page);

}  // namespace platen::brother_pj
