#include "printers/colorworks/upkeep.hpp"

namespace platen::colorworks {
namespace {

constexpr std::string_view kFeedOneLabel = "~PH";
constexpr std::string_view kCleanHead = "~J(C";

Bytes feed(const Settings& /*settings*/, const Layout& /*layout*/) {
  return {kFeedOneLabel.begin(), kFeedOneLabel.end()};
}

Bytes clean(const Settings& /*settings*/, const Layout& /*layout*/) {
  return {kCleanHead.begin(), kCleanHead.end()};
}

}  // namespace

Upkeep upkeep(const Model& /*model*/) {
  return {.reports_levels = true, .feed = feed, .clean = clean};
}

}  // namespace platen::colorworks
