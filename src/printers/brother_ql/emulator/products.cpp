#include "printers/brother_ql/emulator/products.hpp"

#include "base/error.hpp"

namespace platen::brother_ql::reading {
namespace {

using enum Reference;
using enum Product::Feature;

// clang-format off
constexpr Product kProducts[] = {
    {"QL-1100",    '4', 'C', ql1100, kWideHead,   301, 35434, kModes | kCompression | kEscp | kWidestRolls},
    {"QL-1110NWB", '4', 'D', ql1100, kWideHead,   301, 35434, kModes | kCompression | kEscp | kWidestRolls | kSnmp},
    {"QL-1115NWB", '4', 'E', ql1100, kWideHead,   301, 35434, kModes | kCompression},
    {"QL-1050",    '0', 'P', ql500,  kWideHead,   295, 35433, kModes | kCompression},
    {"QL-1060N",   '4', '4', ql500,  kWideHead,   295, 35433, kModes | kCompression},
    {"QL-800",     '4', '8', ql800,  kNarrowHead, 150, 11811, kModes},
    {"QL-810W",    '4', '9', ql800,  kNarrowHead, 150, 11811, kModes | kCompression | kSnmp},
    {"QL-820NWB",  '4', 'A', ql800,  kNarrowHead, 150, 11811, kModes | kCompression | kSnmp},
    {"QL-700",     '4', '5', ql500,  kNarrowHead, 150, 11811, 0},
    {"QL-570",     '4', '2', ql500,  kNarrowHead, 150, 11811, 0},
};
// clang-format on

}  // namespace

const Product& product_of(const Model& model) {
  for (const Product& product : kProducts) {
    if (product.name == model.product) return product;
  }
  throw Error("The ", model.product, " has no emulator");
}

}  // namespace platen::brother_ql::reading
