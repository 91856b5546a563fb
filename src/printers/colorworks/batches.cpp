#include "printers/colorworks/batches.hpp"

namespace platen::colorworks {

std::vector<Batch> split_at_cuts(int copies, int interval, int uncut) {
  if (interval == 0 || uncut + copies < interval) return {{copies, 0, false}};
  std::vector<Batch> batches;
  if (uncut > 0) {
    batches.push_back({interval - uncut, 0, true});
    copies -= interval - uncut;
  }
  const int rest = copies % interval;
  if (copies > rest) batches.push_back({copies - rest, interval, true});
  if (rest > 0) batches.push_back({rest, 0, false});
  return batches;
}

}  // namespace platen::colorworks
