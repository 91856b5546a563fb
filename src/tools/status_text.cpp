#include "tools/status_text.hpp"

#include "base/bytes.hpp"
#include "base/text.hpp"
#include "printers/conditions.hpp"

namespace platen {
namespace {

std::string line(std::string_view label, std::string_view text) {
  constexpr std::size_t kLabelWidth = 17;
  return concat(padded(concat(one_line(label), ':'), kLabelWidth), one_line(text), '\n');
}

std::string_view heading(Severity severity) {
  if (severity == Severity::error) return "Error";
  return severity == Severity::warning ? "Warning" : "Note";
}

std::string json_string(std::string_view text) {
  std::string json = "\"";
  for (const char letter : text) {
    if (static_cast<Byte>(letter) < ' ') {
      json += concat("\\u00", to_hex(Bytes{static_cast<Byte>(letter)}));
      continue;
    }
    if (letter == '"' || letter == '\\') json += '\\';
    json += letter;
  }
  return json + '"';
}

}  // namespace

std::string status_for_people(const Status& status) {
  std::string text = line("State", status.blocks_printing() ? "cannot print" : "ready");
  for (const Condition& condition : status.conditions) {
    text +=
        line(heading(condition.severity), concat(condition.message, " (", condition.keyword, ')'));
  }
  if (!status.loaded.empty()) text += line("Paper", status.loaded);
  for (const Supply& supply : status.supplies) {
    text += line(supply.name,
                 supply.level < 0 ? "level unknown" : concat("about ", supply.level, "% left"));
  }
  return text;
}

std::string status_as_json(const Status& status) {
  std::vector<std::string> conditions;
  conditions.reserve(status.conditions.size());
  for (const Condition& condition : status.conditions) {
    conditions.push_back(concat("{\"keyword\":", json_string(condition.keyword),
                                ",\"severity\":", json_string(name_of(condition.severity)),
                                ",\"message\":", json_string(condition.message), '}'));
  }
  std::vector<std::string> supplies;
  supplies.reserve(status.supplies.size());
  for (const Supply& supply : status.supplies) {
    supplies.push_back(
        concat("{\"name\":", json_string(supply.name), ",\"type\":", json_string(supply.type),
               ",\"colour\":", json_string(supply.colour),
               ",\"level\":", supply.level < 0 ? "null" : concat(supply.level), '}'));
  }
  return concat("{\"ready\":", status.blocks_printing() ? "false" : "true", ",\"conditions\":[",
                join(conditions, ","),
                "],\"loaded\":", status.loaded.empty() ? "null" : json_string(status.loaded),
                ",\"supplies\":[", join(supplies, ","), "]}\n");
}

}  // namespace platen
