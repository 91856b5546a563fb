#include "printers/brother_reading/rules.hpp"

namespace platen::brother_reading {

void refuse_unknown(const Command& command, ByteView bytes) {
  if (command.role != Role::unknown) return;
  throw Error("Unknown command ", to_hex(bytes.size() > 6 ? bytes.first(6) : bytes));
}

int in_range(std::string_view what, int value, int least, int most) {
  if (value >= least && value <= most) return value;
  if (least == most) throw Error(what, " must be ", least, ", not ", value);
  throw Error(what, " must be ", least, " to ", most, ", not ", value);
}

void check_choice(std::span<const Choices> table, const Command& command, ByteView bytes) {
  const Byte n = bytes.back();
  for (const Choices& row : table) {
    if (row.name != command.name) continue;
    if ((row.or_digit ? digit_value(n) : n) <= row.most) return;
    if (row.others.find(static_cast<char>(n)) != std::string_view::npos) return;
    throw Error("the value ", n, " is not defined");
  }
}

int selected_pitch(std::string_view name) {
  if (name == "ESC P") return 10;
  if (name == "ESC M") return 12;
  return name == "ESC g" ? 15 : 0;
}

std::vector<int> tab_stops(ByteView list, int unit, int most) {
  in_range("the number of tab stops", static_cast<int>(list.size()) - 1, 0, most);
  std::vector<int> stops;
  for (const Byte stop : list.first(list.size() - 1)) stops.push_back(stop * unit);
  return stops;
}

std::vector<int> regular_tab_stops(int spacing) {
  std::vector<int> stops(32);
  int position = 0;
  for (int& stop : stops) stop = position += spacing;
  return stops;
}

std::optional<int> next_tab_stop(const std::vector<int>& stops, int position) {
  for (const int stop : stops) {
    if (stop > position) return stop;
  }
  return std::nullopt;
}

std::string not_drawn(const Command& command, ByteView bytes) {
  if (command.role == Role::content) return concat(command.name, " not drawn");
  const std::string parameters = describe_parameters(command, bytes);
  return concat(command.name, parameters.empty() ? "" : " ", parameters);
}

}  // namespace platen::brother_reading
