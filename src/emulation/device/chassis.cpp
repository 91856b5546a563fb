#include "emulation/device/chassis.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "printers/registry.hpp"

namespace platen::device {
namespace {

// The B-SP2D's (3.4.1); no other manual gives figures.
constexpr Byte kXon = 0x11;
constexpr Byte kXoff = 0x13;
constexpr std::size_t kRoomAtXoff = 800;
constexpr std::size_t kRoomAtXon = 2048;

}  // namespace

Chassis::Chassis(PrintEngine::MakeEmulator make_emulator, MakeFirmware make_firmware,
                 const VirtualPrinterSetup& setup, Tray& tray, Instant now)
    : model_(setup.emulator.model),
      tray_(tray),
      now_(now),
      last_active_(now),
      soft_flow_(setup.soft_flow),
      buffer_(model_.family->make_parser),
      engine_(make_emulator, setup.emulator, tray) {
  firmware_ = make_firmware(*this, setup.emulator);
  engine_.set_speed(firmware_->millimetres_a_second());
  for (const std::string& setting : setup.settings) apply_setting(setting);
}

std::optional<Instant> Chassis::next_event() const {
  if (!on_) return std::nullopt;
  std::optional<Instant> next = firmware_->deadline();
  if (moving()) {
    const Motion& motion = engine_.motion();
    const Duration left = motion.left - (armed_trap() != traps_.end() ? motion.whole / 2 : 0us);
    next = std::min(next.value_or(Instant::max()), now_ + left);
  }
  return next ? std::optional(std::max(*next, now_)) : std::nullopt;
}

void Chassis::advance(Instant now) {
  for (auto next = next_event(); next && *next <= now; next = next_event()) {
    pass_time(*next);
    if (firmware_->deadline().value_or(Instant::max()) <= now_) firmware_->on_deadline();
    run();
    control_flow();
  }
  pass_time(std::max(now, now_));
}

void Chassis::pass_time(Instant until) {
  if (moving()) {
    engine_.motion().left -= until - now_;
    last_active_ = until;
  }
  now_ = until;
}

void Chassis::receive(ByteView bytes) {
  if (!on_ || bytes.empty()) return;
  last_active_ = now_;
  firmware_->on_bytes(bytes);
  const std::size_t kept = std::min(bytes.size(), room());
  if (kept < bytes.size() && !overrunning_) tray_.add_event("overrun");
  overrunning_ = kept < bytes.size();
  buffer_.add(bytes.first(kept));
  while (std::optional<Received> received = buffer_.frame()) {
    if (!firmware_->on_arrival(*received)) buffer_.queue(std::move(*received));
    run();
  }
  control_flow();
}

void Chassis::run() {
  while (on_ && !firmware_->halted()) {
    if (printing()) {
      if (!move_paper()) return;
    } else if (const std::optional<Received> done = std::exchange(in_progress_, std::nullopt)) {
      firmware_->on_done(*done);
    } else if (!buffer_.waiting().empty()) {
      take_turn(buffer_.pop());
    } else {
      return;
    }
  }
}

// Returns false if time must pass first.
bool Chassis::move_paper() {
  Motion& motion = engine_.motion();
  if (!std::exchange(motion.started, true)) {
    firmware_->before_motion();
    return true;
  }
  if (const auto trap = armed_trap(); trap != traps_.end() && motion.left <= motion.whole / 2) {
    const std::string fault = trap->fault;
    traps_.erase(trap);
    tray_.add_event(concat("fault: ", fault));
    set_fault(fault, true);
    return true;
  }
  if (motion.left > 0us) return false;
  const Motion done = engine_.finish_motion();
  for (Trap& trap : traps_) trap.page -= done.ends_page ? 1 : 0;
  firmware_->after_motion(done);
  return true;
}

std::vector<Chassis::Trap>::const_iterator Chassis::armed_trap() const {
  if (!engine_.motion().in_page) return traps_.end();
  return std::find_if(traps_.begin(), traps_.end(),
                      [](const Trap& trap) { return trap.page == 1; });
}

void Chassis::take_turn(Received received) {
  const Command& command = received.command;
  if (is_discarded(command)) return;
  if (const std::optional<std::string> why = engine_.obey(command, received.bytes)) {
    tray_.add_event(concat("refused: ", *why));
    return firmware_->on_refused(*why);
  }
  firmware_->on_accepted(received);
  in_progress_ = std::move(received);
}

bool Chassis::is_discarded(const Command& command) {
  const bool afresh = firmware_->starts_afresh(command);
  const bool in_page = command.role == Role::content && !afresh;
  if (afresh) page_open_ = page_broken_ = false;
  if (!firmware_->discards(command) && !(page_broken_ && in_page)) {
    if (in_page) page_open_ = command.pages == 0;
    return false;
  }
  if (in_page) page_broken_ = command.pages == 0;
  if (command.pages > 0) tray_.add_event("page discarded");
  return true;
}

void Chassis::control_flow() {
  if (!on_) return;
  if (!printing() && !firmware_->halted()) buffer_.read_ahead();
  if (!soft_flow_) return;
  const bool stop = sent_xoff_ ? room() < std::min(kRoomAtXon, capacity_) : room() <= kRoomAtXoff;
  if (stop != std::exchange(sent_xoff_, stop)) replies_.push_back(stop ? kXoff : kXon);
}

void Chassis::reply(ByteView bytes) {
  if (on_ && answers_ && answers_in_band_) append(replies_, bytes);
}

Bytes Chassis::take_replies() { return std::exchange(replies_, {}); }

Bytes Chassis::status_aside() const {
  return on_ && answers_ ? firmware_->status_aside() : Bytes();
}

void Chassis::keep_awake(bool linked) {
  if (linked != std::exchange(kept_awake_, linked)) last_active_ = now_;
}

void Chassis::set_fault(std::string_view fault, bool present) {
  if (has(fault) == present) return;
  if (present) {
    faults_.emplace(fault);
  } else {
    faults_.erase(faults_.find(fault));
  }
  last_active_ = now_;
  if (on_) firmware_->on_fault(fault, present);
}

void Chassis::spoil_page(std::string_view cause) {
  if (printing() || page_open_) tray_.add_event(concat("page spoiled: ", cause));
  page_broken_ = std::exchange(page_open_, false) || page_broken_;
  in_progress_.reset();
  engine_.spoil();
}

void Chassis::repeat_page(std::string_view cause) {
  if (!printing()) return;
  Motion& motion = engine_.motion();
  if (motion.left < motion.whole) tray_.add_event(concat("page spoiled: ", cause));
  motion.left = motion.whole;
  motion.started = false;
}

void Chassis::lose_memory(std::string_view cause) {
  spoil_page(cause);
  page_broken_ = false;
  buffer_.clear();
  engine_.emulator().power_cycle();
}

void Chassis::restart(std::string_view cause) {
  lose_memory(cause);
  firmware_->on_power_on();
}

void Chassis::switch_power(bool on) {
  if (on == std::exchange(on_, on)) return;
  if (on) {
    if (soft_flow_ && xon_at_power_on_) replies_.push_back(kXon);
    return firmware_->on_power_on();
  }
  lose_memory("power off");
  replies_.clear();
  sent_xoff_ = overrunning_ = false;
}

}  // namespace platen::device
