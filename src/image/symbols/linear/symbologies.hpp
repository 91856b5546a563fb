#pragma once

#include <span>

namespace platen::symbols::linear {

// The widths of a symbol's bars and spaces from its start, in modules. In a two-width symbology
// 1 is narrow and 2 is wide.
using Widths = std::span<const int>;

// Each checks the start, the stop, every character, and the check characters that are mandatory.
bool is_code_128(Widths widths);
bool is_code_93(Widths widths);
bool is_ean_13(Widths widths);  // UPC-A is one too
bool is_ean_8(Widths widths);
bool is_upc_e(Widths widths);
bool is_code_39(Widths widths);
bool is_codabar(Widths widths);
bool is_interleaved_2_of_5(Widths widths);

}  // namespace platen::symbols::linear
