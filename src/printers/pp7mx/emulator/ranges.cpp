#include "printers/pp7mx/emulator/ranges.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/pp7mx/emulator/bit_images.hpp"

namespace platen::pp7mx {
namespace {

struct Range {
  std::string_view command;
  std::size_t at;
  std::string_view parameter;
  int least;
  int most;
  int alias = 0;  // the same values are also allowed this much higher
};

constexpr Range kRanges[] = {
    {"DLE DC4", 2, "n", 1, 1},    {"DLE DC4", 3, "m", 0, 1},
    {"DLE DC4", 4, "t", 1, 8},    {"DLE EOT", 2, "n", 1, 4},
    {"ESC *", 2, "m", 0, 1, 32},  {"ESC *", 4, "nH", 0, 3},
    {"ESC -", 2, "n", 0, 1},      {"ESC =", 2, "n", 1, 2},
    {"ESC M", 2, "n", 0, 1, '0'}, {"ESC T", 2, "n", 0, 3, '0'},
    {"ESC V", 2, "n", 0, 1, '0'}, {"ESC a", 2, "n", 0, 2, '0'},
    {"ESC p", 2, "m", 0, 1, '0'}, {"FS p", 2, "n", 1, 255},
    {"FS p", 3, "m", 0, 3, '0'},  {"FS q", 2, "n", 1, 255},
    {"GS !", 2, "n", 0, 7, 16},   {"GS H", 2, "n", 0, 3, '0'},
    {"GS h", 2, "n", 1, 255},     {"GS w", 2, "n", 2, 6},
    {"GS v 0", 3, "m", 0, 0},     {"GS v 0", 5, "xH", 0, 0},
    {"GS v 0", 4, "xL", 1, 255},  {"GS v 0", 6, "yL", kBandRows, kBandRows},
    {"GS v 0", 7, "yH", 0, 0},
};

void check(std::string_view parameter, std::size_t value, std::size_t least, std::size_t most) {
  if (value < least || value > most) throw Error(parameter, " = ", value, " is out of range");
}

void check_barcode(ByteView command) {
  struct System {
    std::size_t shortest;
    std::size_t longest;
    std::string_view characters;  // empty for all of ASCII
  };
  constexpr std::string_view kDigits = "0123456789";
  constexpr System kSystems[] = {
      {11, 12, kDigits},
      {11, 12, kDigits},
      {12, 13, kDigits},
      {7, 8, kDigits},
      {1, 255, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%+-./"},
      {1, 255, kDigits},
      {1, 255, "0123456789ABCD$+-./:"},
      {1, 255, ""},
      {2, 255, ""},
  };
  const bool counted = command[2] >= 65;
  check("m", command[2], counted ? 65 : 0, counted ? 73 : 6);
  const System& system = kSystems[command[2] % 65];
  ByteView data = command.subspan(counted ? 4 : 3);
  if (!counted && data.back() == 0) data = data.first(data.size() - 1);
  check("the number of characters", data.size(), system.shortest, system.longest);
  for (const Byte byte : data) {
    const bool listed = system.characters.find(static_cast<char>(byte)) != std::string_view::npos;
    if (byte > 127 || !(listed || system.characters.empty())) {
      throw Error("d = ", byte, " is out of range");
    }
  }
}

void check_symbol(ByteView body) {
  struct Function {
    Byte number;
    std::size_t shortest;
    std::size_t longest;
    Byte least;
    Byte most;
  };
  constexpr Function kFunctions[] = {{65, 4, 4, 49, 50},    {67, 3, 3, 1, 16},  {69, 3, 3, 48, 51},
                                     {80, 4, 7092, 48, 48}, {81, 3, 3, 48, 48}, {82, 3, 3, 48, 48}};
  if (body.size() < 3) throw Error("the function is incomplete");
  check("cn", body[0], 49, 49);
  for (const Function& function : kFunctions) {
    if (function.number != body[1]) continue;
    check("the length", body.size(), function.shortest, function.longest);
    check("the parameter", body[2], function.least, function.most);
    return;
  }
  throw Error("fn = ", body[1], " is out of range");
}

// (51): eight numbers, each of six digits or ended by a semicolon.
void check_black_mark(ByteView body) {
  if (body.empty()) throw Error("the function is incomplete");
  check("fn", body[0], 49, 50);
  if (body[0] == 50) return check("the length", body.size(), 2, 2);
  std::size_t numbers = 0;
  int digits = 0;
  for (const Byte byte : body.subspan(1)) {
    if (byte != ';') check("d", byte, '0', '9');
    if (byte == ';' || ++digits == 6) {
      ++numbers;
      digits = 0;
    }
  }
  if (numbers != 8 || digits != 0) throw Error("it takes eight numbers");
}

void check_flash_images(ByteView images) {
  for (ByteView rest = images; !rest.empty(); rest = rest.subspan(flash_image_size(rest))) {
    check("x", word_at(rest, 0), 1, 1023);
    check("y", word_at(rest, 2), 1, 288);
  }
  check("the number of bytes", images.size(), 0, kFlashCapacity);
}

void check_cut(Byte mode) {
  constexpr Byte kModes[] = {0, 1, 48, 49, 65, 66};
  if (std::count(std::begin(kModes), std::end(kModes), mode) == 0) {
    throw Error("m = ", mode, " is out of range");
  }
}

}  // namespace

// (5): the printer looks for these before it looks for commands. What it does when their
// parameters are out of range is not defined, so the first two bytes are enough.
void check_no_real_time_command(ByteView command) {
  const std::string_view inside = as_text(command).substr(1);
  for (const std::string_view start : {"\020\004", "\020\024"}) {
    const std::size_t at = inside.find(start);
    if (at == std::string_view::npos) continue;
    throw Error("the printer would obey the ", identify(as_bytes(start)).name, " at byte ", at + 1);
  }
}

void check_ranges(const Syntax& syntax, ByteView command) {
  const std::string_view name = syntax.name;
  for (const Range& range : kRanges) {
    if (range.command != name) continue;
    const int value = command[range.at];
    const int alias = value >= range.alias ? range.alias : 0;
    check(range.parameter, value, range.least + alias, range.most + alias);
  }
  if (name == "GS V") check_cut(command[2]);
  if (name == "GS k") check_barcode(command);
  if (name == "GS ( k") check_symbol(command.subspan(5));
  if (name == "GS ( E") check_black_mark(command.subspan(5));
  if (name == "FS q") check_flash_images(command.subspan(3));
  if (name == "ESC D" && command.back() != 0) throw Error("no NUL after 32 tab positions");
  if (name == "ESC i" && command.size() == 2) throw Error("its parameter is missing");
  if (name == "ESC W" && (word_at(command, 6) == 0 || word_at(command, 8) == 0)) {
    throw Error("the area is empty");
  }
}

}  // namespace platen::pp7mx
