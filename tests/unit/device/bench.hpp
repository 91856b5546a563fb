#pragma once

#include <algorithm>

#include "base/error.hpp"
#include "emulation/device/virtual_printer.hpp"
#include "printers/registry.hpp"
#include "support/fixtures.hpp"

namespace platen::test {

// A virtual printer in simulated time.
struct Bench {
  explicit Bench(std::string_view model, std::vector<std::string> settings = {},
                 bool soft_flow = false)
      : printer(make_virtual_printer({{find_model(model), {}, {}}, std::move(settings), soft_flow},
                                     tray, now)) {}

  void send(ByteView bytes) const { printer->receive(bytes); }
  void send(std::string_view text) const { send(as_bytes(text)); }
  void control(std::string_view line) const { printer->control(line); }
  void wait(Duration time) { printer->advance(now += time); }
  void settle() {
    while (const auto next = printer->next_event()) wait(*next - now);
  }

  Bytes replies() const { return printer->take_replies(); }
  template <typename Request>
  Bytes ask(const Request& request) const {
    send(request);
    return replies();
  }

  std::size_t sheets() const { return tray.sheets.size(); }
  Dots length(std::size_t sheet) const {
    return std::get<Bitmap>(tray.sheets.at(sheet).ink).height();
  }
  std::ptrdiff_t events(std::string_view start) const {
    return std::count_if(tray.events.begin(), tray.events.end(),
                         [&](const std::string& event) { return event.starts_with(start); });
  }

  Instant now;
  Printout tray;
  std::unique_ptr<VirtualPrinter> printer;
};

// A PP7MX band of 24 rows, which take 20 ms.
inline Bytes band() { return hex("1B 2A 21 01 00 FF FF FF 1B 4A 00"); }

}  // namespace platen::test
