#pragma once

#include <vector>

#include "fit/grey_page.hpp"

// The shapes on a page from which a label is recognised.
namespace platen::fit {

// The bounds of each piece of ink, where pieces up to about `reach` apart count as one.
std::vector<Box> find_blocks(const GreyPage& page, double reach);

// The rough bounds of each field of parallel bars, whichever way they run.
std::vector<Box> find_barcodes(const GreyPage& page);

// The share, from 0 to 1, of the least inked side of `box` that has ink.
double outline_share(const GreyPage& page, const Box& box);

}  // namespace platen::fit
