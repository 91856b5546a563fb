#include "printers/brother_ql/upkeep.hpp"

namespace platen::brother_ql {

// A QL feeds and cuts only by printing a page, which would waste a label.
Upkeep upkeep(const Model& /*model*/) { return {.reports_stock = true}; }

}  // namespace platen::brother_ql
