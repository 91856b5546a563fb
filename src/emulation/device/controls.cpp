// The chassis's settings and control lines.

#include <algorithm>

#include "base/error.hpp"
#include "emulation/device/chassis.hpp"

namespace platen::device {

int number_setting(std::string_view key, std::string_view value, int least, int most) {
  const std::optional<int> number = parse_int(value);
  if (number && *number >= least && *number <= most) return *number;
  throw Error(key, " takes a number from ", least, " to ", most, ", not \"", value, '"');
}

std::size_t choice_setting(std::string_view key, std::string_view value,
                           const std::vector<std::string>& choices) {
  for (std::size_t index = 0; index < choices.size(); ++index) {
    if (equal_ignoring_case(choices[index], value)) return index;
  }
  throw Error(key, " is one of ", join(choices, ", "), ", not \"", value, '"');
}

bool yes_setting(std::string_view key, std::string_view value) {
  return choice_setting(key, value, {"yes", "no"}) == 0;
}

void Chassis::apply_setting(std::string_view setting) {
  const std::size_t equals = setting.find('=');
  if (equals == std::string_view::npos) throw Error("Write \"", setting, "\" as KEY=VALUE");
  const std::string_view key = setting.substr(0, equals);
  const std::string_view value = setting.substr(equals + 1);
  const std::vector<std::string> own = firmware_->setting_names();
  if (key == "speed") {
    const double speed = parse_decimal(value).value_or(0);
    if (!(speed >= 0.1)) throw Error("speed takes at least 0.1 mm/s, not \"", value, '"');
    engine_.set_speed(speed);
  } else if (key == "buffer") {
    capacity_ = number_setting(key, value, 1024, 1 << 30);
  } else if (key == "answers") {
    answers_ = yes_setting(key, value);
  } else if (key == "inband-status") {
    answers_in_band_ = yes_setting(key, value);
  } else if (key == "xon-at-power-on") {
    xon_at_power_on_ = yes_setting(key, value);
  } else if (std::find(own.begin(), own.end(), key) != own.end()) {
    firmware_->set(key, value);
  } else {
    throw Error("The ", model_.product, " has no setting \"", key,
                "\"; it has speed, buffer, answers, inband-status, xon-at-power-on",
                own.empty() ? "" : ", ", join(own, ", "));
  }
}

void Chassis::control(std::string_view line) {
  std::vector<std::string> words = split(line, ' ');
  std::erase(words, "");
  obey_control(words);
  run();
  control_flow();
}

void Chassis::obey_control(const std::vector<std::string>& words) {
  const auto is = [&](std::string_view verb, std::size_t size) {
    return words.size() == size && words[0] == verb;
  };
  if (is("set", 2) && words[1].find('=') != std::string::npos) return apply_setting(words[1]);
  if (is("set", 2)) return set_fault(known_fault(words[1]), true);
  if (is("set", 4) && words[2] == "at") {
    return traps_.push_back({known_fault(words[1]), number_setting("at", words[3], 1, 1 << 30)});
  }
  if (is("clear", 2)) return set_fault(known_fault(words[1]), false);
  if (is("power", 2)) return switch_power(choice_setting("power", words[1], {"on", "off"}) == 0);
  if (is("load", 2)) return load(words[1]);
  if (is("flush", 1)) return engine_.tear_off();
  throw Error("\"", join(words, " "),
              "\" is none of: set FAULT [at N], clear FAULT, set KEY=VALUE, power on, power off, "
              "load PAGESIZE, flush");
}

const std::string& Chassis::known_fault(const std::string& name) const {
  const std::vector<std::string> known = faults();
  if (std::find(known.begin(), known.end(), name) != known.end()) return name;
  throw Error("The ", model_.product, " has no fault \"", name, "\"; it has ", join(known, ", "));
}

void Chassis::load(std::string_view page_size) {
  const Stock stock = model_.driver->layout(Settings(model_), {model_.stock(page_size), {}}).stock;
  engine_.emulator().load(stock);
  firmware_->on_load(stock);
  set_fault(kPaperOut, false);
}

}  // namespace platen::device
