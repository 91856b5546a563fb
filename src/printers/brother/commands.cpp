#include "printers/brother/commands.hpp"

namespace platen::brother {

Bytes flush_input(int nuls) { return Bytes(static_cast<std::size_t>(nuls)); }
Bytes initialize() { return {kEsc, '@'}; }
Bytes request_status() { return {kEsc, 'i', 'S'}; }
Bytes form_feed() { return {0x0C}; }
Bytes move_across(int units) { return {kEsc, '$', low_byte(units), high_byte(units)}; }

Bytes select_bit_image(Byte mode, ByteView columns) {
  const int count = static_cast<int>(columns.size()) / kColumnBytes;
  Bytes command{kEsc, '*', mode, low_byte(count), high_byte(count)};
  append(command, columns);
  return command;
}

}  // namespace platen::brother
