#include "printers/brother_ql/parser/commands.hpp"

#include "base/text.hpp"

namespace platen::brother_ql::reading {
namespace {

using namespace brother_reading;

// Above the 7089 digits of the largest symbol (5.9, ESC i Q). A barcode that has not ended by
// then is cut off there.
constexpr std::size_t kLongestBarcode = 8192;
constexpr std::string_view kSymbolEnd = R"(\\\)";

std::size_t through(std::string_view terminator, ByteView pending, std::size_t from) {
  const std::size_t found = as_text(pending).substr(0, kLongestBarcode).find(terminator, from);
  if (found != std::string_view::npos) return found + terminator.size();
  return pending.size() >= kLongestBarcode ? kLongestBarcode : kIncomplete;
}

std::size_t symbol_data(ByteView pending, std::size_t header) {
  return through(kSymbolEnd, pending, header);
}

// Manual binary input counts its bytes, which may be backslashes: "B0005#####".
std::size_t qr_data(ByteView pending, std::size_t header) {
  constexpr std::size_t kCountSize = 5;
  const std::string_view data = as_text(pending).substr(header);
  const bool manual = pending[header - 1] == 1;
  if (manual && data.size() >= kCountSize && (data[0] == 'B' || data[0] == 'b')) {
    const std::optional<int> count = parse_int(data.substr(1, kCountSize - 1));
    if (count && *count >= 0) return symbol_data(pending, header + kCountSize + *count);
  }
  return symbol_data(pending, header);
}

// A message ID that ends with NUL comes before the data.
std::size_t aztec_data(ByteView pending, std::size_t header) {
  const std::size_t data = through(std::string_view("\0", 1), pending, header);
  return data == kIncomplete ? kIncomplete : symbol_data(pending, data);
}

bool is_one_of(Byte byte, std::string_view letters) {
  return letters.find(static_cast<char>(byte)) != std::string_view::npos;
}

// ESC i, lettered parameters, B, the data, and one or three backslashes (5.9, ESC i B).
std::size_t linear_barcode(ByteView pending, std::size_t header) {
  constexpr std::size_t kLongestParameters = 64;
  std::string_view terminator = "\\";
  for (std::size_t i = header; i < kLongestParameters;) {
    if (i >= pending.size()) return kIncomplete;
    const Byte letter = pending[i];
    if (is_one_of(letter, "Bb")) return through(terminator, pending, i + 1);
    if (!is_one_of(letter, "TtspRruxyhwEeoczf") && letter > '9') return i;
    if (letter == kEscape) return i;
    if (is_one_of(letter, "Tt") && i + 1 < pending.size()) {
      terminator = is_one_of(pending[i + 1], "abdABD\x0A\x0B\x0D") ? kSymbolEnd : "\\";
    }
    // The manual gives no size for the values of the ignored s, p, u, x and y.
    i += letter == 'h' ? 3 : (is_one_of(letter, "TtRrwEeoczf") ? 2 : 1);
  }
  return header;
}

std::size_t raster_line(ByteView pending, std::size_t header) {
  return header + pending[header - 1];
}

constexpr Syntax kEscp[] = {
    {"ESC ( V", "\033(V", Role::content, 4},
    {"ESC ( v", "\033(v", Role::content, 4},
    {"ESC ( c", "\033(c", Role::setting, 6},
    {"ESC ( C", "\033(C", Role::setting, 4},
    {"ESC X", "\033X", Role::setting, 3},
    {"ESC a", "\033a", Role::setting, 1},
    {"ESC i L", "\033iL", Role::setting, 1},
    {"ESC i C", "\033iC", Role::setting, 1},
    {"ESC i P", "\033iP", Role::setting, 1},
    {"ESC i F", "\033iF", Role::content, 2},
    {"ESC i X", "\033iX", Role::action, 4, counted_data},
    {"ESC i Q", "\033iQ", Role::content, 8, qr_data},
    {"ESC i Q", "\033iq", Role::content, 8, qr_data},
    {"ESC i V", "\033iV", Role::content, 10, symbol_data},
    {"ESC i V", "\033iv", Role::content, 10, symbol_data},
    {"ESC i D", "\033iD", Role::content, 9, symbol_data},
    {"ESC i D", "\033id", Role::content, 9, symbol_data},
    {"ESC i M", "\033iM", Role::content, 3, symbol_data},
    {"ESC i M", "\033im", Role::content, 3, symbol_data},
    {"ESC i J", "\033iJ", Role::content, 6, aztec_data},
    {"ESC i J", "\033ij", Role::content, 6, aztec_data},
    {"ESC i B", "\033i", Role::content, 0, linear_barcode},
};

constexpr Syntax kRaster[] = {
    {"g", "g", Role::content, 2, raster_line},
    {"Z", "Z"},
    {"FF", "\f", Role::content, 0, nullptr, 1},
    {"Control-Z", "\032", Role::content, 0, nullptr, 1},
    {"M", "M", Role::setting, 1},
    {"ESC i z", "\033iz", Role::content, 10},
    {"ESC i M", "\033iM", Role::setting, 1},
    {"ESC i A", "\033iA", Role::setting, 1},
    {"ESC i K", "\033iK", Role::setting, 1},
    {"ESC i d", "\033id", Role::setting, 2},
    {"ESC i !", "\033i!", Role::setting, 1},
    {"ESC i U J", "\033iUJ", Role::setting, 14},
    {"ESC i U a", "\033iUa\001", Role::query},
};

}  // namespace

SyntaxTable escp_commands() { return kEscp; }
SyntaxTable raster_commands() { return kRaster; }

}  // namespace platen::brother_ql::reading
