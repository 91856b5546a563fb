#include "emulation/device/print_engine.hpp"

#include <algorithm>
#include <utility>

namespace platen::device {
namespace {

Dots rows_of(const Sheet& sheet) {
  const auto* dots = std::get_if<Bitmap>(&sheet.ink);
  return dots != nullptr ? dots->height() : std::get<Picture>(sheet.ink).size.height;
}

}  // namespace

PrintEngine::PrintEngine(MakeEmulator make_emulator, const EmulatorSetup& setup, Tray& tray)
    : tray_(tray), dpi_(setup.model.head_dpi.y), emulator_(make_emulator(setup, *this)) {}

std::optional<std::string> PrintEngine::execute(const Command& command, ByteView bytes) {
  try {
    emulator_->execute(command, bytes);
    return std::nullopt;
  } catch (const std::exception& error) {
    return error.what();
  }
}

std::optional<std::string> PrintEngine::obey(const Command& command, ByteView bytes) {
  std::optional<std::string> refusal = execute(command, bytes);
  const bool in_page = command.role == Role::content;
  for (Motion& sheet : motions_) sheet.in_page = sheet.ends_page = in_page;

  const Dots rows = emulator_->uncut_rows() - finished_rows_ - unfinished_rows_;
  const int pages = motions_.empty() && !refusal ? command.pages : 0;
  const int parts = std::max(pages, rows > 0 ? 1 : 0);
  for (int part = 0; part < parts; ++part) {
    const Dots share = rows / parts + (part == 0 ? rows % parts : 0);
    Motion& added = add_motion(share, dpi_);
    added.uncut_rows = share;
    added.in_page = in_page;
    added.ends_page = pages > 0;
  }
  return refusal;
}

std::optional<std::string> PrintEngine::obey_aside(const Command& command, ByteView bytes,
                                                   Tray& tray) {
  aside_ = &tray;
  std::optional<std::string> refusal = execute(command, bytes);
  aside_ = nullptr;
  return refusal;
}

Motion& PrintEngine::add_motion(Dots rows, int dpi) {
  const std::chrono::duration<double> time(Millimetres::from_dots(rows, dpi).value / speed_);
  Motion& added = motions_.emplace_back();
  added.whole = added.left = std::chrono::round<Duration>(time);
  return added;
}

void PrintEngine::add_sheet(Sheet sheet) {
  if (aside_ != nullptr) return aside_->add_sheet(std::move(sheet));
  if (finished_rows_ + unfinished_rows_ > 0) {
    // It is the uncut paper, whose time was spent as it was fed.
    finished_rows_ = unfinished_rows_ = 0;
    return tray_.add_sheet(std::move(sheet));
  }
  const std::shared_ptr<Sheet> before = motions_.empty() ? nullptr : motions_.back().sheet;
  Motion& added = add_motion(rows_of(sheet), sheet.dpi.y);
  added.cut = sheet.cut;
  const bool is_copy = before && before->printable == sheet.printable && before->ink == sheet.ink;
  added.sheet = is_copy ? before : std::make_shared<Sheet>(std::move(sheet));
}

void PrintEngine::add_event(std::string event) {
  if (aside_ != nullptr) return aside_->add_event(std::move(event));
  if (motions_.empty()) return tray_.add_event(std::move(event));
  motions_.back().events.push_back(std::move(event));
}

int PrintEngine::pages_left() const {
  return static_cast<int>(std::count_if(motions_.begin(), motions_.end(),
                                        [](const Motion& each) { return each.ends_page; }));
}

Motion PrintEngine::finish_motion() {
  Motion done = std::move(motions_.front());
  motions_.pop_front();
  unfinished_rows_ += done.uncut_rows;
  if (done.ends_page || !done.in_page) finished_rows_ += std::exchange(unfinished_rows_, 0);
  if (const std::shared_ptr<Sheet> sheet = std::exchange(done.sheet, nullptr)) {
    sheet->cut = done.cut;
    tray_.add_sheet(sheet.use_count() == 1 ? std::move(*sheet) : Sheet(*sheet));
  }
  for (const std::string& event : done.events) tray_.add_event(event);
  return done;
}

void PrintEngine::drop_later_motions() {
  motions_.resize(!idle() && motion().left < motion().whole ? 1 : 0);
}

void PrintEngine::spoil() {
  motions_.clear();
  unfinished_rows_ = 0;
  emulator_->discard_page(finished_rows_);
}

void PrintEngine::tear_off() {
  const Dots rows = std::exchange(finished_rows_, 0) + std::exchange(unfinished_rows_, 0);
  if (rows > 0) tray_.add_sheet(emulator_->tear_off(rows));
}

}  // namespace platen::device
