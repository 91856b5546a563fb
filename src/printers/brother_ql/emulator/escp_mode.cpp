#include "printers/brother_ql/emulator/escp_mode.hpp"

#include <algorithm>
#include <utility>

#include "printers/brother_reading/bit_image.hpp"

namespace platen::brother_ql::reading {
namespace {

using namespace brother_reading;

constexpr std::size_t kMostImages = 63;  // 5.8, ESC *, read as a limit for each page
constexpr Dots kNarrowestLine = 30;      // 5.4, ESC l and ESC Q
constexpr Dots kTextHeight = 32;         // 5.7

constexpr Choices kChoices[] = {
    {"ESC R", 13, false, "@"},
    {"ESC q", 3, false},
    {"ESC k", 4, false, "\t\n\v"},
    {"ESC t", 2, false},
    {"ESC p", 1},
    {"ESC W", 1},
    {"ESC -", 4},
    {"ESC SP", 127, false},
    {"ESC a", 3},
    {"ESC i L", 1},
    {"ESC i C", 1},
    {"ESC i P", 40, false},
    {"ESC i F", 98, false},
};

// 5.8: how many dots wide a column of each ESC * mode is.
Dots column_width(int mode) {
  constexpr std::pair<int, Dots> kWidths[] = {{0, 6},  {1, 3},  {2, 3},  {3, 2},  {4, 4},
                                              {6, 4},  {32, 6}, {33, 3}, {38, 4}, {39, 2},
                                              {40, 1}, {71, 2}, {72, 1}, {73, 1}};
  for (const auto& [known, width] : kWidths) {
    if (known == mode) return width;
  }
  throw Error("mode ", mode, " is not defined");
}

// ESC ( commands count their own parameters.
void check_count(ByteView bytes) {
  const int count = static_cast<int>(bytes.size()) - 5;
  in_range("the parameter count", word_at(bytes, 3), count, count);
}

}  // namespace

void EscpMode::initialize() {
  format_ = {};
  last_line_end_ = 0;
  clear_page();
}

void EscpMode::execute(const Command& command, ByteView bytes) {
  const std::string_view name = command.name;
  const Byte last_line_end = std::exchange(last_line_end_, 0);
  check_choice(kChoices, command, bytes);
  if (name.starts_with("ESC (")) check_count(bytes);
  if (name == "ESC *" || (name.size() == 5 && short_form_mode(name.back()) >= 0)) {
    draw_image(bytes);
  } else if (name == "FF") {
    print();
  } else if (name == "CR" || name == "LF") {
    // CR LF and LF CR each end one line (5.4, 5.5).
    if (last_line_end != 0 && last_line_end != bytes[0]) return;
    new_line();
    last_line_end_ = bytes[0];
  } else if (!move(name, bytes) && !set_page(name, bytes) && !set_line(name, bytes)) {
    pass_over(command, bytes);
  }
}

bool EscpMode::move(std::string_view name, ByteView bytes) {
  if (name == "ESC $") {
    move_across(format_.left + word_at(bytes, 2));
  } else if (name == "ESC \\") {
    move_across(page_.x + signed_word_at(bytes, 2));
  } else if (name == "HT") {
    const std::optional<Dots> stop = next_tab_stop(format_.tabs, page_.x - format_.left);
    if (stop && format_.left + *stop < right_margin()) move_across(format_.left + *stop);
  } else if (name == "ESC J") {
    move_down(page_.y + bytes[2]);
  } else if (name == "ESC ( V") {
    move_down(format_.top + in_range("the position", word_at(bytes, 5), 0, 0x7FFF));
  } else if (name == "ESC ( v") {
    move_down(page_.y + in_range("the distance", signed_word_at(bytes, 5), -16384, 16383));
  } else if (name == "VT") {
    vertical_tab();
  } else {
    return false;
  }
  return true;
}

bool EscpMode::set_page(std::string_view name, ByteView bytes) {
  if (name == "ESC i C") {
    format_.cut = digit_value(bytes[3]) == 1;
    return true;
  }
  if (name != "ESC i L" && name != "ESC ( C" && name != "ESC ( c") return false;
  if (page_open()) throw Error("it would erase what the page already holds");
  format_.top = format_.bottom = 0;
  if (name == "ESC i L") {
    format_.landscape = digit_value(bytes[3]) == 1;
    format_.left = format_.right = 0;
  } else if (name == "ESC ( C") {
    if (loaded_ != nullptr && !loaded_->is_tape()) {
      throw Error("only tape takes a page length, and the printer holds ", loaded_->name());
    }
    format_.length = in_range("the page length", word_at(bytes, 5), 1, kLongestEscpPage);
  } else {
    format_.bottom = in_range("the bottom margin", word_at(bytes, 7), 1, bottom_margin());
    format_.top = in_range("the top margin", word_at(bytes, 5), 0, format_.bottom - 1);
  }
  clear_page();
  return true;
}

bool EscpMode::set_line(std::string_view name, ByteView bytes) {
  const int n = bytes.back();
  if (name == "ESC 0") {
    format_.line_feed = 38;
  } else if (name == "ESC 2") {
    format_.line_feed = 50;
  } else if (name == "ESC 3") {
    format_.line_feed = n;
  } else if (name == "ESC A") {
    format_.line_feed = 5 * n;
  } else if (name == "ESC D") {
    format_.tabs = tab_stops(bytes.subspan(2), format_.character_width, 32);
  } else if (name == "ESC B") {
    format_.vertical_tabs = tab_stops(bytes.subspan(2), format_.line_feed, 16);
  } else if (name == "ESC l") {
    begin_line();
    page_.x = format_.left = in_range("the left margin in dots", n * format_.character_width, 0,
                                      right_margin() - kNarrowestLine);
  } else if (name == "ESC Q") {
    begin_line();
    format_.right = in_range("the right margin in dots", n * format_.character_width,
                             format_.left + kNarrowestLine, page_room(loaded_, format_).width);
  } else if (name == "ESC a") {
    begin_line();
    if (digit_value(n) < 3) format_.alignment = static_cast<Alignment>(digit_value(n));
  } else {
    return false;
  }
  return true;
}

void EscpMode::pass_over(const Command& command, ByteView bytes) {
  const std::string_view name = command.name;
  if (const int pitch = selected_pitch(name)) format_.character_width = kDpi / pitch;
  const bool is_placed = command.role == Role::content && name.starts_with("ESC i");
  if (is_placed && name != "ESC i F" && bytes.back() != '\\') throw Error("the barcode never ends");
  if (is_placed || name == kText) {
    page_.has_content = true;
    page_.line_height = std::max(page_.line_height, kTextHeight);
  }
  tray_.add_event(not_drawn(command, bytes));
}

Dots EscpMode::right_margin() const {
  const Dots edge = page_room(loaded_, format_).width;
  return format_.right > 0 ? std::min(format_.right, edge) : edge;
}

Dots EscpMode::bottom_margin() const {
  return format_.bottom > 0 ? format_.bottom : page_room(loaded_, format_).height;
}

void EscpMode::draw_image(ByteView bytes) {
  const bool short_form = bytes[1] != '*';
  const int mode = short_form ? short_form_mode(bytes[1]) : bytes[2];
  const Dots dot_width = column_width(mode);
  const std::size_t header = short_form ? 4 : 5;
  in_range("n2", bytes[header - 1], 0, short_form ? (bytes[1] == 'Z' ? 7 : 3) : 11);
  if (page_.bands.size() == kMostImages) throw Error("a page holds at most 63 bit images");
  Bitmap dots = decode_bit_image(bytes.subspan(header), bytes_per_column(mode), 2 * dot_width);
  // An image is placed like a character (3.3.2), so even its white part could wrap or turn the
  // page.
  if (page_.x + dots.width() > right_margin()) {
    throw Error("the image ends at dot ", page_.x + dots.width(), ", past the right margin at ",
                right_margin());
  }
  if (page_.y + kBandHeight > bottom_margin()) {
    throw Error("the image ends at row ", page_.y + kBandHeight, ", past the bottom margin at ",
                bottom_margin());
  }
  const Dots left = std::exchange(page_.x, page_.x + dots.width());
  page_.bands.push_back({std::move(dots), left, page_.y});
  page_.line_height = kBandHeight;
  page_.has_content = true;
}

void EscpMode::move_across(Dots x) {
  if (format_.alignment != Alignment::left) throw Error("it works only with left alignment");
  page_.x = in_range("the position", x, format_.left, right_margin() - 1);
}

void EscpMode::move_down(Dots y) {
  if (y < format_.top) throw Error("the position is above the top margin");
  if (y > bottom_margin()) {
    tray_.add_event("page printed on passing its bottom margin");
    print();
    return;
  }
  end_line();
  page_.y = y;
  page_.used.height = std::max(page_.used.height, y);
}

void EscpMode::new_line() {
  move_down(page_.y + std::max(format_.line_feed, page_.line_height));  // 3.4
  page_.x = format_.left;
}

void EscpMode::vertical_tab() {
  if (format_.vertical_tabs.empty()) return new_line();
  const std::optional<Dots> stop = next_tab_stop(format_.vertical_tabs, page_.y - format_.top);
  move_down(stop ? format_.top + *stop : bottom_margin() + 1);
  page_.x = format_.left;
}

void EscpMode::end_line() {
  Dots shift = 0;
  if (format_.alignment != Alignment::left) {
    const Dots spare = right_margin() - std::exchange(page_.x, format_.left);
    shift = format_.alignment == Alignment::right ? spare : spare / 2;
  }
  for (; page_.line_start < page_.bands.size(); ++page_.line_start) {
    Band& band = page_.bands[page_.line_start];
    band.left += shift;
    page_.used.width = std::max(page_.used.width, band.left + band.dots.width());
  }
  page_.used.height = std::max(page_.used.height, page_.y + std::exchange(page_.line_height, 0));
}

// Margins and alignment change only at the beginning of a line (5.4).
void EscpMode::begin_line() {
  if (page_.x != format_.left || page_.line_height > 0) new_line();
}

void EscpMode::clear_page() { page_ = {format_.left, format_.top}; }

void EscpMode::print() {
  end_line();
  const Roll& roll = loaded_ != nullptr ? *loaded_ : likeliest_roll(format_, page_.used);
  if (loaded_ == nullptr) tray_.add_event("roll not stated: drawn on " + roll.name());
  Sheet sheet = compose_page(roll, format_, page_.bands, page_.used, format_.cut);
  clear_page();
  tray_.add_sheet(std::move(sheet));
}

}  // namespace platen::brother_ql::reading
