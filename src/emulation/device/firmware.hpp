#pragma once

#include "emulation/device/print_engine.hpp"
#include "emulation/device/receive_buffer.hpp"

namespace platen::device {

// Faults that have one name on every printer that has them.
inline constexpr std::string_view kPaperOut = "paper-out";
inline constexpr std::string_view kCoverOpen = "cover-open";
inline constexpr std::string_view kJam = "jam";

// What sets a family's virtual printer apart: its replies, and what its faults do to data. The
// chassis calls the hooks in the order of this list as a command makes its way through.
class Firmware {
 public:
  virtual ~Firmware() = default;

  virtual double millimetres_a_second() const = 0;
  virtual std::vector<std::string> faults() const = 0;
  virtual std::vector<std::string> setting_names() const { return {}; }
  // `key` is one of setting_names(). Throws Error for a bad value.
  virtual void set(std::string_view /*key*/, std::string_view /*value*/) {}
  virtual Bytes status_aside() const { return {}; }

  // Every byte that arrives, also those that find no room.
  virtual void on_bytes(ByteView /*bytes*/) {}
  // Returns true if the command is dealt with and does not enter the buffer.
  virtual bool on_arrival(const Received& /*received*/) { return false; }
  // The paper stands still and commands wait.
  virtual bool halted() const { return false; }
  // Whether a command whose turn has come is thrown away.
  virtual bool discards(const Command& /*command*/) { return false; }
  // Whether nothing of an unfinished page is left after this command.
  virtual bool starts_afresh(const Command& /*command*/) const { return false; }
  virtual void on_refused(std::string_view /*why*/) {}
  virtual void on_accepted(const Received& /*received*/) {}
  virtual void before_motion() {}
  virtual void after_motion(const Motion& /*motion*/) {}
  // The command's paper has stopped moving.
  virtual void on_done(const Received& /*received*/) {}

  virtual void on_fault(std::string_view /*fault*/, bool /*present*/) {}
  virtual void on_load(const Stock& /*stock*/) {}
  virtual void on_power_on() {}

  // When on_deadline() is to be called, which must move or remove the deadline.
  virtual std::optional<Instant> deadline() const { return std::nullopt; }
  virtual void on_deadline() {}
};

// The `fault` of every row of a table.
template <typename Rows>
void add_faults(std::vector<std::string>& names, const Rows& rows) {
  for (const auto& row : rows) names.emplace_back(row.fault);
}

// These read the value of a setting, or throw Error.
int number_setting(std::string_view key, std::string_view value, int least, int most);
std::size_t choice_setting(std::string_view key, std::string_view value,
                           const std::vector<std::string>& choices);
bool yes_setting(std::string_view key, std::string_view value);

}  // namespace platen::device
