#pragma once

#include "printers/brother_pj/emulator/paper.hpp"

namespace platen::brother_pj::reading {

// The ESC ~ commands.
class RasterMode {
 public:
  RasterMode(const PaperTable& papers, Dots head, Tray& tray)
      : papers_(papers), head_(head), tray_(tray) {}

  void execute(const Command& command, ByteView bytes);
  void initialize() { state_ = {}; }
  void discard_page() { state_ = {state_.feed_mode, state_.area}; }
  bool page_open() const { return state_.y > 0 || state_.line_open; }
  FeedMode feed_mode() const { return state_.feed_mode; }

 private:
  struct State {
    FeedMode feed_mode = FeedMode::fixed_page;
    Size area;
    Bitmap dots;  // grows with the page
    Dots x = 0;
    Dots y = 0;
    bool line_open = false;
  };

  void set(std::string_view name, ByteView bytes);
  void act(std::string_view name, ByteView bytes);
  void draw(ByteView data);
  void print();

  const PaperTable& papers_;
  Dots head_;
  Tray& tray_;
  State state_;
};

}  // namespace platen::brother_pj::reading
