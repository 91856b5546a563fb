#pragma once

#include "printers/b_sp2d/emulator/emulator.hpp"
#include "printers/b_sp2d/parser/parser.hpp"
#include "support/fixtures.hpp"

namespace platen::test {

inline std::string raw(std::string_view digits) { return std::string(as_text(hex(digits))); }

// Each command between [ESC] and [LF] [NUL].
inline std::string commands(const std::vector<std::string>& bodies) {
  std::string stream;
  for (const std::string& body : bodies) stream += '\x1B' + body + std::string("\n\0", 2);
  return stream;
}

inline Printout print(std::string_view stream, std::optional<Stock> loaded = std::nullopt) {
  Model model;
  model.head_dpi = {203, 203};
  Printout printout;
  emulate(*b_sp2d::make_parser(),
          *b_sp2d::make_emulator({model, std::move(loaded), std::nullopt}, printout),
          as_bytes(stream));
  return printout;
}

}  // namespace platen::test
