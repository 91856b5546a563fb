#pragma once

#include "base/bytes.hpp"
#include "base/units.hpp"

// Commands that QL and PocketJet printers share.
namespace platen::brother {

inline constexpr Byte kEsc = 0x1B;

// The height of an ESC * 72 or 73 image, and the bytes in each of its columns.
inline constexpr Dots kBandHeight = 48;
inline constexpr int kColumnBytes = kBandHeight / 8;

Bytes flush_input(int nuls);   // NULs that complete a half-received raster command
Bytes initialize();            // ESC @
Bytes request_status();        // ESC i S
Bytes form_feed();             // FF
Bytes move_across(int units);  // ESC $: dots on a QL, 1/60 inch on a PocketJet

// ESC *. `columns` holds kColumnBytes for each column.
Bytes select_bit_image(Byte mode, ByteView columns);

}  // namespace platen::brother
