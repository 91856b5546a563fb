#pragma once

#include <optional>
#include <string_view>

namespace platen::b_sp2d::syntax {

// The three command sets, as bits so that a command can belong to several.
enum Language : unsigned { kTpcl = 1, kLabel = 2, kReceipt = 4 };

// The print mode that the printer stores (5.3.3). It starts as the factory's.
class PrintMode {
 public:
  // The mode that "[ESC] M" selects with these parameters (";A"); nothing if they are not valid.
  static std::optional<PrintMode> selected_by(std::string_view parameters);

  Language language() const { return language_; }
  // As "[ESC] WX" reports it: "LABEL", "RECEIPT1", "TPCL-LE".
  std::string_view name() const { return name_; }
  // Whether printing goes on by itself once an error is cleared, or the received data is dropped.
  bool resumes_after_error() const { return resumes_after_error_; }
  // Whether the printer sends status over IrCOMM without being asked.
  bool volunteers_ircomm_status() const { return volunteers_ircomm_status_; }

 private:
  Language language_ = kLabel;
  std::string_view name_ = "LABEL";
  bool resumes_after_error_ = false;
  bool volunteers_ircomm_status_ = false;
};

}  // namespace platen::b_sp2d::syntax
