#pragma once

#include "base/bytes.hpp"

namespace platen::colorworks {

// Decodes the text form of a download: hexadecimal with run lengths, :B64: or :Z64:. Throws Error
// unless it gives exactly `size` bytes. `row_bytes` is 0 for a file that has no rows.
Bytes decode_text_data(std::string_view text, std::size_t size, std::size_t row_bytes);

}  // namespace platen::colorworks
