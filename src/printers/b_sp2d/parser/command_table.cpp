#include "printers/b_sp2d/parser/command_table.hpp"

#include <algorithm>

namespace platen::b_sp2d::syntax {
namespace {

constexpr unsigned kLabelModes = kTpcl | kLabel;
constexpr unsigned kAllModes = kTpcl | kLabel | kReceipt;
constexpr unsigned kSystemModeOnly = 0;

// The command lists of 5.1, 6.1 and 7.1. No code has two shapes, so framing needs no mode.
constexpr Spec kCommands[] = {
    {"ESC D", kLabelModes, Role::setting},
    {"ESC ID", kLabelModes, Role::action, Shape::terminated, 3},
    {"ESC M", kAllModes, Role::setting},
    {"ESC AX", kLabelModes, Role::setting},
    {"ESC AY", kLabelModes, Role::setting},
    {"ESC AH", kTpcl, Role::action},
    {"ESC AZ", kLabel, Role::action},
    {"ESC C", kTpcl, Role::content},
    {"ESC XR", kTpcl, Role::content},
    {"ESC LC", kLabelModes, Role::content},
    {"ESC PC", kLabelModes, Role::setting},
    {"ESC PV", kLabelModes, Role::setting},
    {"ESC XB", kLabelModes, Role::setting},
    {"ESC RC", kTpcl, Role::content},
    {"ESC RV", kTpcl, Role::content},
    {"ESC RB", kTpcl, Role::content},
    {"ESC XS", kTpcl, Role::content},
    {"ESC X", kLabel, Role::content, Shape::form_data, 3},
    {"ESC T", kLabelModes, Role::action},
    {"ESC J1", kLabelModes, Role::action},
    {"ESC XD", kLabelModes, Role::action, Shape::character},
    {"ESC SG", kAllModes, Role::content, Shape::graphic},
    {"ESC N", kLabel, Role::content},
    {"ESC XO", kLabelModes, Role::action},
    {"ESC XP", kLabelModes, Role::action},
    {"ESC XQ", kLabelModes, Role::content},
    {"ESC HD", kLabelModes, Role::action},
    {"ESC WR", kAllModes, Role::action},
    {"ESC @", kLabel | kReceipt, Role::action, Shape::fixed},
    {"ESC WS", kAllModes, Role::query},
    {"ESC FM", kAllModes, Role::query},
    {"ESC v", kAllModes, Role::query, Shape::fixed},
    {"ESC WX", kAllModes, Role::query},
    {"ESC WV", kTpcl | kReceipt, Role::query},
    {"ESC IT", kAllModes, Role::query},
    {"ESC ZZ", kSystemModeOnly, Role::action},
    {"ESC 3", kReceipt, Role::setting, Shape::fixed, 1},
    {"ESC a", kReceipt, Role::setting, Shape::fixed, 1},
    {"ESC L", kReceipt, Role::content, Shape::fixed, 4},
    {"ESC K", kReceipt, Role::setting, Shape::fixed, 1},
    {"ESC KV", kReceipt, Role::setting, Shape::fixed, 7},
    {"ESC !", kReceipt, Role::setting, Shape::fixed, 1},
    {"ESC W", kReceipt, Role::setting, Shape::fixed, 3},
    {"ESC H", kReceipt, Role::setting, Shape::fixed, 3},
    {"ESC O", kReceipt, Role::content, Shape::fixed, 4},
    {"ESC R", kReceipt, Role::setting, Shape::fixed, 1},
    {"ESC B", kReceipt, Role::content, Shape::fixed},
    {"GS k", kReceipt, Role::content, Shape::until_nul, 1},
    {"GS w", kReceipt, Role::setting, Shape::fixed, 1},
    {"GS h", kReceipt, Role::setting, Shape::fixed, 1},
    {"GS H", kReceipt, Role::setting, Shape::fixed, 1},
    {"GS s", kReceipt, Role::setting, Shape::fixed, 1},
    {"GS c", kReceipt, Role::setting, Shape::fixed, 1},
    {"GS q", kReceipt, Role::setting, Shape::fixed, 1},
    {"GS r", kReceipt, Role::setting, Shape::fixed, 1},
    {"GS /", kReceipt, Role::content, Shape::fixed, 1},
    {"GS :", kReceipt, Role::setting, Shape::macro},
    {"GS ^", kReceipt, Role::content, Shape::until_nul},
};

constexpr std::string_view kNeverSaved[] = {"XO", "XP", "XQ", "XD", "WR", "J1", "AH", "ID", "M"};

bool can_follow(char control_code, const Spec& spec) {
  if (control_code == kGroupSeparator) return spec.name.starts_with("GS");
  if (control_code == kEscape) return spec.name.starts_with("ESC");
  return control_code == kOpeningBrace && (spec.languages & kTpcl) != 0 &&
         spec.shape != Shape::fixed;
}

// Keeps "{Total}" on a receipt, and other models' commands such as "[ESC] XJ", from matching.
bool can_begin_parameters(char control_code, const Spec& spec, char first) {
  if (control_code == kOpeningBrace) {
    return std::string_view("0123456789;| ").find(first) != std::string_view::npos;
  }
  if (spec.shape == Shape::form_data) return (first & 0x7F) < ' ';
  const bool takes_digits =
      spec.name == "ESC L" || spec.name == "ESC W" || spec.name == "ESC H" || spec.name == "ESC R";
  return !takes_digits || first < 'A';
}

}  // namespace

Match match_command(std::string_view text) {
  const std::string_view rest = text.substr(1);
  Match match;
  for (const Spec& spec : kCommands) {
    const std::string_view code = spec.code();
    if ((!rest.empty() && rest[0] != code[0]) || !can_follow(text[0], spec)) continue;
    const bool whole_at_code = spec.shape == Shape::fixed && spec.count == 0;
    if (rest.size() < code.size() + (whole_at_code ? 0 : 1)) {
      match.undecided = match.undecided || code.starts_with(rest);
      continue;
    }
    if (!rest.starts_with(code)) continue;
    if (!whole_at_code && !can_begin_parameters(text[0], spec, rest[code.size()])) continue;
    if (match.spec == nullptr || code.size() > match.spec->code().size()) match.spec = &spec;
  }
  return match;
}

std::string_view terminator_of(std::string_view command) {
  return command.starts_with(kOpeningBrace) ? "|}" : std::string_view("\n\0", 2);
}

std::string_view parameters_of(const Spec& spec, std::string_view command) {
  std::string_view rest = command.substr(1 + spec.code().size());
  if (spec.shape != Shape::fixed && rest.ends_with(terminator_of(command))) rest.remove_suffix(2);
  return rest;
}

bool is_saved(const Spec& spec) {
  return spec.role != Role::query && std::find(std::begin(kNeverSaved), std::end(kNeverSaved),
                                               spec.code()) == std::end(kNeverSaved);
}

}  // namespace platen::b_sp2d::syntax
