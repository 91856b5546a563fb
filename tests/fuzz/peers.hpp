#pragma once

#include "emulation/device/virtual_printer.hpp"
#include "input.hpp"

namespace platen::fuzz {

// Throws Enough after a few sheets.
class SmallTray final : public Tray {
 public:
  void add_sheet(Sheet sheet) override;
  void add_event(std::string /*event*/) override {}

 private:
  int sheets_ = 0;
};

// Sets or clears one of the printer's faults, or as often does nothing.
void change_fault(VirtualPrinter& printer, Input& input);

}  // namespace platen::fuzz
