#pragma once

#include "printers/brother/commands.hpp"
#include "printers/brother_ql/rolls.hpp"

namespace platen::brother_ql {

enum class CommandMode : Byte { escp = 0, raster = 1 };
Bytes switch_command_mode(CommandMode mode);  // ESC i a

// ESC/P (section 5).
inline constexpr Byte kDotForDotImage = 72;  // the mode of ESC *
Bytes select_portrait();                     // ESC i L
Bytes align_left();                          // ESC a
Bytes specify_page_length(Dots length);      // ESC ( C; without the margins
Bytes move_down_to(Dots top);                // ESC ( V
Bytes specify_cutting(bool cut);             // ESC i C

// The media types of ESC i z and the status, and what ESC i z has the printer check.
inline constexpr Byte kTape = 0x0A;
inline constexpr Byte kDieCut = 0x0B;
inline constexpr Byte kCheckType = 0x02;
inline constexpr Byte kCheckWidth = 0x04;
inline constexpr Byte kCheckLength = 0x08;

// Raster mode.
struct PageDescription {
  const DkRoll& roll;
  Dots lines = 0;
  bool first = false;
  bool prefer_quality = false;
};
Bytes notify_status(bool on);                      // ESC i !
Bytes describe_page(const PageDescription& page);  // ESC i z
Bytes set_auto_cut(bool on);                       // ESC i M
Bytes set_cut_interval(int pages);                 // ESC i A
Bytes set_cut_at_end(bool on);                     // ESC i K
Bytes set_feed_margin(Dots margin);                // ESC i d
Bytes select_compression(bool packbits);           // M
Bytes print_page(bool last);                       // FF or Control-Z

void append_raster_line(Bytes& to, ByteView data);  // g
void append_blank_line(Bytes& to);                  // Z; only with PackBits

}  // namespace platen::brother_ql
