#include "printers/b_sp2d/emulator/frames.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace platen::b_sp2d::emulated {
namespace {

constexpr Byte kSoh = 0x01;
constexpr Byte kStx = 0x02;
constexpr Byte kEtx = 0x03;
constexpr Byte kEot = 0x04;

Bytes framed(std::string_view text) {
  Bytes frame{kSoh, kStx};
  append(frame, text);
  append(frame, {kEtx, kEot, '\r', '\n'});
  return frame;
}

}  // namespace

Bytes label_status(int printer_id, State state, int battery) {
  return {kStx, high_byte(printer_id), low_byte(printer_id), state.label_code, low_byte(battery)};
}

Bytes tpcl_status(State state, bool requested, int labels_left) {
  const std::string count = concat(10000 + std::min(labels_left, 9999)).substr(1);
  return framed(concat(state.tpcl_code, requested ? '1' : '2', count));
}

Bytes information(std::string_view command, std::string_view mode) {
  if (command == "ESC WX") return framed(padded(mode, 16));
  return framed(command == "ESC WV" ? "10MAR2003B-SP2D V1.5A" : "020000000001");
}

}  // namespace platen::b_sp2d::emulated
