#pragma once

#include <vector>

namespace platen::colorworks {

// Copies that one format prints.
struct Batch {
  int labels = 0;
  int cut_every = 0;  // 0, or a divisor of `labels`
  bool ends_with_cut = false;
};

// ^PQ counts to its cuts from the start of its own format, and the manual does not say what it
// does with a remainder. So copies go in up to three batches: those that complete the group that
// `uncut` earlier labels began, whole groups of `interval`, and the rest.
std::vector<Batch> split_at_cuts(int copies, int interval, int uncut);

}  // namespace platen::colorworks
