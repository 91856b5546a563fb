#include "image/huffman.hpp"

#include <algorithm>

namespace platen {
namespace {

constexpr int kSymbolBits = 16;

// The symbols that get a code, rarest first, each with its count above kSymbolBits.
std::vector<std::uint64_t> ranked(std::span<const std::uint32_t> counts) {
  std::vector<std::uint64_t> leaves;
  leaves.reserve(counts.size());
  for (std::size_t symbol = 0; symbol < counts.size(); ++symbol) {
    if (counts[symbol] > 0) leaves.push_back(std::uint64_t{counts[symbol]} << kSymbolBits | symbol);
  }
  for (std::size_t symbol = 0; leaves.size() < 2; ++symbol) {
    if (counts[symbol] == 0) leaves.push_back(symbol);
  }
  std::sort(leaves.begin(), leaves.end());
  return leaves;
}

// How many leaves of the Huffman tree lie at each depth. Deeper ones count as `deepest`.
std::vector<int> leaves_by_depth(std::span<const std::uint64_t> leaves, int deepest) {
  struct Node {
    std::uint64_t weight = 0;
    std::size_t parent = 0;
    int depth = 0;
  };
  const std::size_t count = leaves.size();
  std::vector<Node> nodes(2 * count - 1);
  for (std::size_t i = 0; i < count; ++i) nodes[i].weight = leaves[i] >> kSymbolBits;
  std::size_t leaf = 0;
  std::size_t branch = count;
  for (std::size_t made = count; made < nodes.size(); ++made) {
    for (int side = 0; side < 2; ++side) {
      const bool takes_leaf =
          leaf < count && (branch == made || nodes[leaf].weight <= nodes[branch].weight);
      Node& child = nodes[takes_leaf ? leaf++ : branch++];
      child.parent = made;
      nodes[made].weight += child.weight;
    }
  }
  std::vector<int> at_depth(deepest + 1);
  for (std::size_t i = nodes.size() - 1; i-- > 0;) {
    nodes[i].depth = nodes[nodes[i].parent].depth + 1;
    if (i < count) ++at_depth[std::min(nodes[i].depth, deepest)];
  }
  return at_depth;
}

// Each round moves a leaf down a level, and gives it one of the deepest as its sibling.
void make_room(std::vector<int>& at_depth) {
  const int deepest = static_cast<int>(at_depth.size()) - 1;
  int excess = -(1 << deepest);
  for (int depth = 1; depth <= deepest; ++depth) excess += at_depth[depth] << (deepest - depth);
  for (; excess > 0; --excess) {
    int depth = deepest - 1;
    while (at_depth[depth] == 0) --depth;
    --at_depth[depth];
    at_depth[depth + 1] += 2;
    --at_depth[deepest];
  }
}

std::uint32_t reversed(std::uint32_t bits, std::uint32_t length) {
  bits = (bits & 0x5555) << 1 | (bits >> 1 & 0x5555);
  bits = (bits & 0x3333) << 2 | (bits >> 2 & 0x3333);
  bits = (bits & 0x0F0F) << 4 | (bits >> 4 & 0x0F0F);
  bits = (bits & 0x00FF) << 8 | bits >> 8;
  return bits >> (16 - length);
}

}  // namespace

std::vector<HuffmanCode> huffman_codes(std::span<const std::uint32_t> counts, int longest) {
  const std::vector<std::uint64_t> leaves = ranked(counts);
  std::vector<int> at_depth = leaves_by_depth(leaves, longest);
  make_room(at_depth);

  std::vector<HuffmanCode> codes(counts.size());
  std::vector<std::uint32_t> next_bits(longest + 1);
  auto leaf = leaves.rbegin();
  for (int length = 1; length <= longest; ++length) {
    next_bits[length] = (next_bits[length - 1] + at_depth[length - 1]) << 1;
    for (int i = 0; i < at_depth[length]; ++i) codes[*leaf++ % (1 << kSymbolBits)].length = length;
  }
  for (HuffmanCode& code : codes) {
    if (code.length > 0) code.bits = reversed(next_bits[code.length]++, code.length);
  }
  return codes;
}

}  // namespace platen
