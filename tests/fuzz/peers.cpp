#include "peers.hpp"

namespace platen::fuzz {

void SmallTray::add_sheet(Sheet sheet) {
  require(sheet.dpi.x > 0 && sheet.dpi.y > 0, "a sheet has a resolution");
  if (++sheets_ > 4) throw Enough();
}

void change_fault(VirtualPrinter& printer, Input& input) {
  const int change = input.below(4);
  if (change < 2) return;
  const std::vector<std::string> faults = printer.faults();
  printer.control((change == 2 ? "set " : "clear ") + input.one_of(faults));
}

}  // namespace platen::fuzz
