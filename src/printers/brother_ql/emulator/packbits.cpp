#include "printers/brother_ql/emulator/packbits.hpp"

#include "base/error.hpp"

namespace platen::brother_ql::reading {

Bytes unpack_bits(ByteView packed) {
  Bytes line;
  while (!packed.empty()) {
    const int control = packed[0];
    const bool repeats = control >= 0x80;
    const std::size_t size = repeats ? 2 : control + 2;
    if (size > packed.size()) throw Error("the PackBits data ends inside a run");
    if (repeats) {
      line.insert(line.end(), 257 - control, packed[1]);
    } else {
      append(line, packed.subspan(1, size - 1));
    }
    packed = packed.subspan(size);
  }
  return line;
}

}  // namespace platen::brother_ql::reading
