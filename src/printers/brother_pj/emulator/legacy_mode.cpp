#include "printers/brother_pj/emulator/legacy_mode.hpp"

#include <algorithm>

#include "printers/brother_reading/bit_image.hpp"

namespace platen::brother_pj::reading {
namespace {

using namespace brother_reading;

constexpr int kDpi = LegacyMode::kDpi;

// 3.1: every paper has the top and left margins of A4.
constexpr Dots kLeftMargin = 48;
constexpr Dots kTopMargin = 36;
// 5.2, ESC C: at least the top and bottom spaces, and at most 22 inches.
constexpr Dots kShortestPage = kDpi / 3;
constexpr Dots kLongestPage = 22 * kDpi;

constexpr Choices kChoices[] = {
    {"ESC k", 1},
    {"ESC p", 1},
    {"ESC S", 1},
    {"ESC x", 1},
    {"ESC W", 1},
    {"ESC w", 1},
    {"ESC -", 1},
    {"ESC %", 1},
    {"ESC t", 1, false},
    {"ESC q", 3, false},
    {"ESC R", 13, false, "@"},
    {"ESC A", 85, false},
};

// The manual refers to Epson's for the modes of ESC *.
int columns_an_inch(int mode) {
  constexpr std::pair<int, int> kDensities[] = {
      {0, 60},   {1, 120}, {2, 120},  {3, 240},  {4, 80},   {6, 90},   {32, 60},
      {33, 120}, {38, 90}, {39, 180}, {40, 360}, {71, 180}, {72, 360}, {73, 360}};
  for (const auto& [known, density] : kDensities) {
    if (known == mode) return density;
  }
  throw Error("mode ", mode, " is not defined");
}

Dots rescaled(Dots dots, int from_dpi, int to_dpi) {
  return nearest_dot(static_cast<double>(dots) * to_dpi / from_dpi);
}

}  // namespace

void LegacyMode::initialize() {
  format_ = {};
  page_ = {};
}

void LegacyMode::execute(const Command& command, ByteView bytes, FeedMode feed_mode) {
  const std::string_view name = command.name;
  check_choice(kChoices, command, bytes);
  if (name == "ESC *" || (name.size() == 5 && short_form_mode(name.back()) >= 0)) {
    draw_image(bytes);
  } else if (name == "FF") {
    const bool stops = feed_mode == FeedMode::no_feed &&
                       papers_.is_endless(rescaled(format_.page_length, kDpi, papers_.dpi().y));
    print(stops ? std::max({1, page_.y, page_.dots.height()}) : format_.page_length);
  } else if (!move(name, bytes) && !set_page(name, bytes) && !set_line(name, bytes) &&
             !set_tabs(name, bytes)) {
    if (const int pitch = selected_pitch(name)) format_.character_width = kDpi / pitch;
    if (name == kText) page_.begun = true;
    tray_.add_event(not_drawn(command, bytes));
  }
}

bool LegacyMode::move(std::string_view name, ByteView bytes) {
  if (name == "CR") {
    page_.x = format_.left;
  } else if (name == "LF") {
    feed(format_.line_feed);
    page_.x = format_.left;
  } else if (name == "ESC J") {
    feed(bytes[2] * kDpi / 180);
  } else if (name == "VT") {
    vertical_tab();
  } else if (name == "ESC $" || name == "ESC \\") {
    const Dots x = name == "ESC $" ? format_.left + word_at(bytes, 2) * kDpi / 60
                                   : page_.x + signed_word_at(bytes, 2) * format_.relative_unit;
    page_.x = in_range("the position in dots", x, format_.left, format_.right);
  } else if (name == "HT") {
    const std::optional<Dots> stop = next_tab_stop(format_.tabs, page_.x - format_.left);
    if (stop && format_.left + *stop < format_.right) page_.x = format_.left + *stop;
  } else {
    return false;
  }
  return true;
}

bool LegacyMode::set_page(std::string_view name, ByteView bytes) {
  if (name != "ESC C" && name != "ESC C 0" && name != "ESC N" && name != "ESC O") return false;
  if (page_open()) throw Error("the page's length cannot change once it has begun");
  const Dots length = bytes.back() * (name == "ESC C 0" ? kDpi : format_.line_feed);
  format_.skip = 0;
  if (name == "ESC N") {
    format_.skip = in_range("the skip in dots", length, 1, format_.page_length - 1);
  } else if (name != "ESC O") {
    format_.page_length = in_range("the page length in dots", length, kShortestPage, kLongestPage);
  }
  return true;
}

bool LegacyMode::set_line(std::string_view name, ByteView bytes) {
  const int n = bytes.back();
  if (name == "ESC 0") {
    format_.line_feed = kDpi / 8;
  } else if (name == "ESC 2") {
    format_.line_feed = kDpi / 6;
  } else if (name == "ESC 3") {
    format_.line_feed = n * kDpi / 180;
  } else if (name == "ESC A") {
    format_.line_feed = n * kDpi / 60;
  } else if (name == "ESC +") {
    format_.line_feed = n;
  } else if (name == "ESC x") {
    format_.relative_unit = kDpi / (digit_value(n) == 0 ? 120 : 180);
  } else if (name == "ESC l") {
    page_.x = format_.left = in_range("the left margin in dots", n * format_.character_width, 0,
                                      std::min(format_.right, kDpi * 9 / 2));
  } else if (name == "ESC Q") {
    format_.right = in_range("the right margin in dots", n * format_.character_width, format_.left,
                             kBufferWidth);
    page_.x = format_.left;
  } else if (name == "ESC ?") {
    const int image = short_form_mode(bytes[2]);
    if (image < 0) throw Error("only K, L, Y and Z can be converted");
    if (bytes_per_column(n) == 0) throw Error("mode ", n, " is not defined");
    format_.short_form_modes[image] = n;
  } else {
    return false;
  }
  return true;
}

bool LegacyMode::set_tabs(std::string_view name, ByteView bytes) {
  const auto channel = [&] { return in_range("the channel", bytes[2], 0, 7); };
  if (name == "ESC D") {
    format_.tabs = tab_stops(bytes.subspan(2), format_.character_width, 32);
  } else if (name == "ESC B") {
    format_.vertical_tabs[0] = tab_stops(bytes.subspan(2), format_.line_feed, 16);
  } else if (name == "ESC b") {
    format_.vertical_tabs[channel()] = tab_stops(bytes.subspan(3), format_.line_feed, 16);
  } else if (name == "ESC /") {
    format_.channel = channel();
  } else {
    return false;
  }
  return true;
}

PaperTable::Paper LegacyMode::paper(Dots page_length) const {
  const Resolution head = papers_.dpi();
  const Dots lines = rescaled(page_length, kDpi, head.y);
  const PaperTable::Paper found = papers_.paper_for({rescaled(kBufferWidth, kDpi, head.x), lines});
  // 200 dpi tables round Letter and Legal down by a third of a line; 360 dpi has them exactly.
  const Dots print_length = papers_.is_standard_length(found.print_length)
                                ? rescaled(found.print_length, head.y, 6) * (kDpi / 6)
                                : rescaled(found.print_length, head.y, kDpi);
  return {{rescaled(found.size.width, head.x, kDpi), rescaled(found.size.height, head.y, kDpi)},
          papers_.is_endless(lines) ? page_length : print_length};
}

Dots LegacyMode::bottom() const {
  return std::min(format_.page_length - format_.skip, paper(format_.page_length).print_length);
}

void LegacyMode::draw_image(ByteView bytes) {
  const bool short_form = bytes[1] != '*';
  const int mode = short_form ? format_.short_form_modes[short_form_mode(bytes[1])] : bytes[2];
  const int half_dots = 2 * kDpi / columns_an_inch(mode);
  const Bitmap band =
      decode_bit_image(bytes.subspan(short_form ? 4 : 5), bytes_per_column(mode), half_dots);
  const Rect ink = band.ink_bounds();
  if (!ink.empty()) {
    if (page_.x + ink.right() > kBufferWidth) throw Error("dots lie past the 2880-dot line buffer");
    if (page_.y + ink.bottom() > bottom()) {
      throw Error("dots lie past the end of the print area at row ", bottom());
    }
    page_.dots.set_height(std::max(page_.dots.height(), page_.y + ink.bottom()));
    page_.dots.draw(band, page_.x, page_.y);
  }
  page_.x = std::min(page_.x + band.width(), kBufferWidth);
  page_.begun = true;
}

// 5.1, ESC J: what is left of a feed at the end of a page is done on the next.
void LegacyMode::feed(Dots distance) {
  const Dots x = page_.x;
  Dots y = page_.y + distance;
  if (y >= bottom()) {
    y -= bottom();
    if (y >= bottom()) throw Error("the feed passes over a whole page");
    tray_.add_event("page ended by feeding past its print area");
    print(format_.page_length);
  }
  page_.x = x;
  page_.y = y;
  page_.begun = page_.begun || y > 0;
}

void LegacyMode::vertical_tab() {
  const std::optional<std::vector<Dots>>& stops = format_.vertical_tabs[format_.channel];
  page_.x = format_.left;
  if (!stops) return feed(format_.line_feed);
  if (stops->empty()) return;
  feed(std::min(next_tab_stop(*stops, page_.y).value_or(bottom()), bottom()) - page_.y);
}

void LegacyMode::print(Dots page_length) {
  const PaperTable::Paper used = paper(page_length);
  Sheet sheet = sheet_of(page_.dots, {kDpi, kDpi}, used.size,
                         {kLeftMargin, kTopMargin, kBufferWidth, used.print_length});
  page_ = {format_.left};
  tray_.add_sheet(std::move(sheet));
}

}  // namespace platen::brother_pj::reading
