#include "printers/pp7mx/upkeep.hpp"

#include "printers/pp7mx/options.hpp"

namespace platen::pp7mx {
namespace {

Bytes feed(const Settings& /*settings*/, const Layout& /*layout*/) {
  Bytes out;
  select_printer(out);
  set_motion_unit_to_one_dot(out);
  print_and_feed(out, kRollFeed.dots(kDpi));
  return out;
}

Bytes cut(const Settings& settings, const Layout& /*layout*/) {
  Bytes out;
  select_printer(out);
  feed_to_blade_and_cut(out, JobOptions(settings).cut_style);
  return out;
}

Bytes open_drawer(int pin) {
  Bytes out;
  select_printer(out);
  pulse_drawer(out, pin == 5 ? DrawerPin::five : DrawerPin::two);
  return out;
}

}  // namespace

Upkeep upkeep(const Model& /*model*/) {
  return {.feed = feed, .cut = cut, .open_drawer = open_drawer};
}

}  // namespace platen::pp7mx
