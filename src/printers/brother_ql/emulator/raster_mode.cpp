#include "printers/brother_ql/emulator/raster_mode.hpp"

#include "printers/brother_ql/emulator/packbits.hpp"
#include "printers/brother_reading/rules.hpp"

namespace platen::brother_ql::reading {
namespace {

using namespace brother_reading;

// ESC i z
constexpr Byte kCheckType = 0x02;
constexpr Byte kCheckWidth = 0x04;
constexpr Byte kCheckLength = 0x08;
constexpr Byte kQuality = 0x40;
constexpr Byte kRecovery = 0x80;
constexpr Byte kTape = 0x0A;
constexpr Byte kDieCut = 0x0B;
// ESC i M
constexpr Byte kAutoCut = 0x40;
// ESC i K
constexpr Byte kUnexplained = 0x02;  // Brother's driver sets it along with kDoubleResolution
constexpr Byte kCutAtEnd = 0x08;
constexpr Byte kDoubleResolution = 0x40;
// M
constexpr Byte kPackBits = 0x02;

constexpr Dots kLeastFeed = 35;
constexpr Dots kMostFeed = 1500;

void check_flags(Byte flags, int defined) {
  const Bytes undefined{static_cast<Byte>(flags & ~defined)};
  if (undefined[0] != 0) throw Error("the bits ", to_hex(undefined), " are not defined");
}

// Whether the fields of ESC i z that `checks` selects describe `roll`.
bool describes(ByteView fields, Byte checks, const Roll& roll) {
  return ((checks & kCheckType) == 0 || fields[1] == (roll.is_tape() ? kTape : kDieCut)) &&
         ((checks & kCheckWidth) == 0 || fields[2] == roll.width_mm) &&
         ((checks & kCheckLength) == 0 || roll.has_length(fields[3]));
}

}  // namespace

void RasterMode::execute(const Command& command, ByteView bytes) {
  const std::string_view name = command.name;
  if (name == "g") {
    draw_line(bytes);
  } else if (name == "Z") {
    if (!state_.compressed) throw Error("a blank line is defined only with compression on");
    next_line();
  } else if (name == "ESC i z") {
    begin_page(bytes.subspan(3));
  } else if (command.pages > 0) {
    print(name == "Control-Z");
  } else if (command.role == Role::setting) {
    if (state_.lines > 0) throw Error("settings must come before the lines of the page");
    set(command, bytes);
  } else {
    throw Error("not a Raster mode command");
  }
}

void RasterMode::discard_page() {
  state_.roll = nullptr;
  state_.lines = state_.pages_in_job = 0;
}

void RasterMode::set(const Command& command, ByteView bytes) {
  const std::string_view name = command.name;
  const Byte n = bytes.back();
  if (name == "M") {
    check_flags(n, kPackBits);
    if (n != 0 && !product_.has(Product::kCompression))
      throw Error("this model has no compression");
    state_.compressed = n != 0;
  } else if (name == "ESC i M") {
    check_flags(n, kAutoCut);
    state_.auto_cut = n != 0;
  } else if (name == "ESC i A") {
    state_.cut_interval = in_range("the number of labels between cuts", n, 1, 255);
  } else if (name == "ESC i K") {
    set_expanded_mode(n);
  } else if (name == "ESC i d") {
    state_.feed = word_at(bytes, 3);
  } else if (name == "ESC i !") {
    if (product_.reference == Reference::ql500) throw Error("this model lacks the command");
    tray_.add_event(in_range("n", n, 0, 1) == 0 ? "status notification on"
                                                : "status notification off");
  } else if (name == "ESC i U J") {
    tray_.add_event("job ID");
  } else {
    throw Error("not a Raster mode command");
  }
}

void RasterMode::set_expanded_mode(Byte flags) {
  check_flags(
      flags, product_.head == kWideHead ? kCutAtEnd : kCutAtEnd | kDoubleResolution | kUnexplained);
  state_.cut_at_end = (flags & kCutAtEnd) != 0;
  state_.line_density = (flags & kDoubleResolution) != 0 ? 2 : 1;
}

const Roll& RasterMode::declared_roll(ByteView fields) const {
  const std::string declared =
      concat("type ", to_hex(fields.subspan(1, 1)), ", ", fields[2], " x ", fields[3], " mm");
  if (loaded_ != nullptr) {
    if (describes(fields, fields[0], *loaded_)) return *loaded_;
    throw Error("wrong roll: the page is for ", declared, " but the printer holds ",
                loaded_->name());
  }
  const Byte checks =
      fields[0] | kCheckType | kCheckWidth | (fields[1] == kTape ? 0 : kCheckLength);
  for (const Roll& roll : all_rolls()) {
    if (roll.offset(product_) >= 0 && describes(fields, checks, roll)) return roll;
  }
  throw Error("the printer takes no roll of ", declared);
}

void RasterMode::begin_page(ByteView fields) {
  if (page_open()) throw Error("the page before was never printed");
  check_flags(fields[0], kCheckType | kCheckWidth | kCheckLength | kQuality | kRecovery);
  const Dots lines = word_at(fields, 4) + (fields[6] << 16);
  if (fields[7] != 0 || lines > 2 * product_.longest_tape) throw Error("the page is too long");
  const bool later_page = in_range("n9", fields[8], 0, 1) == 1;
  in_range("n10", fields[9], 0, 0);
  const Roll& roll = declared_roll(fields);
  // Not refused: a job that is resumed begins with a later page.
  if (later_page != awaits_page()) tray_.add_event("first-page flag out of order");
  if ((fields[0] & kQuality) != 0) tray_.add_event("quality over speed");
  state_.roll = &roll;
  state_.dots = Bitmap(roll.printable.width, lines);
}

Dots RasterMode::next_line() {
  if (!page_open()) throw Error("a page must begin with ESC i z");
  if (state_.lines == state_.dots.height()) {
    throw Error("ESC i z declared only ", state_.lines, " lines");
  }
  return state_.lines++;
}

void RasterMode::draw_line(ByteView bytes) {
  in_range("the byte after g", bytes[1], 0, 0);
  const Dots y = next_line();
  const Bytes unpacked = state_.compressed ? unpack_bits(bytes.subspan(3)) : Bytes();
  const ByteView line = state_.compressed ? ByteView(unpacked) : bytes.subspan(3);
  in_range("the number of bytes in a line", static_cast<int>(line.size()), product_.head / 8,
           product_.head / 8);

  // The first bit is the rightmost pin.
  Bitmap pins(product_.head, 1);
  mirror_bits(line, pins.row(0));
  const Dots right = product_.head - state_.roll->offset(product_);
  const Dots left = right - state_.dots.width();
  const Rect ink = pins.ink_bounds();
  if (ink.empty()) return;
  if (ink.left < left || ink.right() > right) {
    throw Error("line ", y + 1, " has dots outside the printable area of ", state_.roll->name());
  }
  state_.dots.draw(pins, -left, y);
}

Dots RasterMode::checked_margin() const {
  const Roll& roll = *state_.roll;
  const int density = state_.line_density;
  if (!roll.is_tape()) {
    const Dots lines = roll.printable.height * density;
    in_range(concat("the number of lines on ", roll.name()), state_.lines, lines, lines);
    const bool fed = roll.width_mm == 12 && product_.reference == Reference::ql500 &&
                     product_.head == kNarrowHead;
    const Dots feed = fed ? kLeastFeed * density : 0;
    in_range("the feed margin on die-cut labels", state_.feed.value_or(0), feed, feed);
    return roll.label_margin() * density;
  }
  const Dots feed = in_range("the feed margin on tape", state_.feed.value_or(kLeastFeed * density),
                             kLeastFeed * density, kMostFeed * density);
  // Sources differ on whether the limits include the margins; this range satisfies both.
  in_range("the number of lines on tape", state_.lines, product_.shortest_tape * density,
           product_.longest_tape * density - 2 * feed);
  return feed;
}

void RasterMode::print(bool last) {
  if (!page_open()) throw Error("a page must begin with ESC i z");
  if (state_.lines != state_.dots.height()) {
    throw Error("ESC i z declared ", state_.dots.height(), " lines but ", state_.lines, " came");
  }
  const Dots margin = checked_margin();
  const bool due = state_.auto_cut && state_.pages_since_cut + 1 >= state_.cut_interval;
  const bool cut = due || (last && state_.cut_at_end);
  Sheet sheet = state_.roll->sheet(state_.dots, margin, kDpi * state_.line_density, cut);
  state_.pages_since_cut = cut || last ? 0 : state_.pages_since_cut + 1;
  state_.pages_in_job = last ? 0 : state_.pages_in_job + 1;
  state_.roll = nullptr;
  state_.lines = 0;
  tray_.add_sheet(std::move(sheet));
}

}  // namespace platen::brother_ql::reading
