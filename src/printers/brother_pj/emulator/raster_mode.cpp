#include "printers/brother_pj/emulator/raster_mode.hpp"

#include <algorithm>

#include "printers/brother_reading/rules.hpp"

namespace platen::brother_pj::reading {

using namespace brother_reading;

void RasterMode::execute(const Command& command, ByteView bytes) {
  const std::string_view name = command.name;
  if (command.role != Role::content) {
    if (page_open()) throw Error("it must come before the lines of the page");
    return command.role == Role::setting ? set(name, bytes) : act(name, bytes);
  }
  if (state_.area.width == 0 || state_.area.height == 0) {
    throw Error("set the page's size first, with ESC ~ w and ESC ~ h or ESC ~ l");
  }
  if (name == "ESC ~ *") {
    draw(bytes.subspan(5));
  } else if (name == "ESC ~ $") {
    const Dots x = in_range("the position", word_at(bytes, 3), 0, state_.area.width - 1) / 8 * 8;
    if (state_.line_open && x < state_.x) throw Error("within a line it may only move right");
    state_.x = x;
  } else if (name == "ESC ~ J") {
    // x stays where it is.
    state_.y = in_range("the line fed to", state_.y + in_range("n", bytes[3], 1, 255), 1,
                        state_.area.height);
    state_.line_open = false;
  } else {
    print();
  }
}

void RasterMode::set(std::string_view name, ByteView bytes) {
  const int n = bytes.size() == 5 ? word_at(bytes, 3) : bytes[3];
  if (name == "ESC ~ w") {
    state_.area.width = 8 * in_range("the width in bytes", n, 1, head_ / 8);
  } else if (name == "ESC ~ h") {
    if (!papers_.is_standard_length(n))
      throw Error("A4, Letter and Legal are not ", n, " lines high");
    state_.area.height = n;
  } else if (name == "ESC ~ l") {
    state_.area.height = in_range("the length", n, 200, 0xFFFF);
  } else if (name == "ESC ~ f") {
    state_.feed_mode = static_cast<FeedMode>(in_range("the feed mode", n, 0, 3));
    tray_.add_event(concat("feed mode ", n));
  } else if (name == "ESC ~ d") {
    tray_.add_event(concat("density ", in_range("the density", n, 0, 255)));
  } else {
    tray_.add_event(concat(name == "ESC ~ p" ? "two-ply paper " : "dashed line ",
                           in_range("n", n, 0, 1) == 1 ? "on" : "off"));
  }
}

void RasterMode::act(std::string_view name, ByteView bytes) {
  if (name == "ESC ~ R") throw Error("a job must not reset the printer to its factory settings");
  if (name == "ESC ~ e C 1") return tray_.add_event("paper sensor calibrated");
  const bool fine = papers_.dpi().x == 300;  // 5.10
  const int lines = in_range("the feed", word_at(bytes, 5), fine ? 24 : 18, fine ? 12000 : 8000);
  tray_.add_event(concat("reverse feed of ", lines, " lines"));
}

void RasterMode::draw(ByteView data) {
  const Dots end = state_.x + 8 * static_cast<Dots>(data.size());
  if (end > state_.area.width) {
    throw Error("the data ends at dot ", end, ", past the print width of ", state_.area.width);
  }
  if (state_.y >= state_.area.height) throw Error("the line is past the end of the page");
  if (data.empty()) return;
  if (state_.dots.width() == 0) state_.dots = Bitmap(state_.area.width, 0);
  state_.dots.set_height(state_.y + 1);
  std::copy(data.begin(), data.end(), state_.dots.row(state_.y).begin() + state_.x / 8);
  state_.x = end;
  state_.line_open = true;
}

void RasterMode::print() {
  if (state_.line_open) throw Error("the last line was not ended with ESC ~ J");
  Size area = state_.area;
  if (state_.feed_mode == FeedMode::no_feed && papers_.is_endless(area.height)) {
    area.height = std::max(1, state_.y);
  }
  const Size paper = papers_.paper_for(area).size;
  // The printer centres the print width.
  const Rect printable{(paper.width - area.width) / 2, papers_.top_margin(), area.width,
                       area.height};
  Sheet sheet = sheet_of(state_.dots, papers_.dpi(), paper, printable);
  state_ = {state_.feed_mode, state_.area};
  tray_.add_sheet(std::move(sheet));
}

}  // namespace platen::brother_pj::reading
