#include "printers/b_sp2d/parser/print_mode.hpp"

namespace platen::b_sp2d::syntax {
namespace {

struct ModeRow {
  std::string_view name;
  Language language;
  char code;
  bool resumes_after_error;
};

constexpr ModeRow kModes[] = {
    {"LABEL", kLabel, '0', false},     {"RECEIPT", kReceipt, '1', false},
    {"RECEIPT1", kReceipt, '2', true}, {"RECEIPT", kReceipt, '3', false},
    {"TPCL-LE", kTpcl, 'A', true},     {"TPCL-LE1", kTpcl, 'B', true},
};
constexpr int kIrcommStatusBit = 0x80;

// 6.3.3 puts a comma before the detection feed and 5.3.3 does not.
bool is_detection_feed(std::string_view text) {
  return text.empty() || text == "0" || text == "1" || text == ",0" || text == ",1";
}

}  // namespace

std::optional<PrintMode> PrintMode::selected_by(std::string_view parameters) {
  if (parameters.size() < 2 || parameters[0] != ';') return std::nullopt;
  if (!is_detection_feed(parameters.substr(2))) return std::nullopt;
  const int designation = static_cast<unsigned char>(parameters[1]);
  for (const ModeRow& row : kModes) {
    if (row.code != (designation & ~kIrcommStatusBit)) continue;
    PrintMode mode;
    mode.language_ = row.language;
    mode.name_ = row.name;
    mode.resumes_after_error_ = row.resumes_after_error;
    mode.volunteers_ircomm_status_ = (designation & kIrcommStatusBit) != 0;
    return mode;
  }
  return std::nullopt;
}

}  // namespace platen::b_sp2d::syntax
