#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace platen {

// As in printer-state-reasons. Only an error holds up printing.
enum class Severity { report, warning, error };

struct Condition {
  std::string_view keyword;  // static text, without the severity: "media-empty"
  Severity severity = Severity::error;
  std::string message;  // a plain sentence that says what to do

  bool operator==(const Condition&) const = default;
};

struct Supply {
  std::string name;
  std::string_view type;    // a marker-types keyword
  std::string_view colour;  // "#00FFFF", or "none"
  int level = -2;           // per cent, or -2 for unknown

  bool operator==(const Supply&) const = default;
};

struct Status {
  std::vector<Condition> conditions;  // the most urgent first
  std::vector<Supply> supplies;
  std::string loaded;  // the PageSize keyword of the paper in the printer, if it says

  bool blocks_printing() const {
    for (const Condition& condition : conditions) {
      if (condition.severity == Severity::error) return true;
    }
    return false;
  }
  bool operator==(const Status&) const = default;
};

}  // namespace platen
