#pragma once

#include <map>

#include "delivery/delivery.hpp"
#include "delivery/simulated_link.hpp"

namespace platen::test {

// A model, set so that each page becomes a sheet of its own.
struct Kit {
  std::string_view model;
  std::string_view page_size;
  OptionValues options;
};

inline const Kit kQlEscp{"brother-ql-1110nwb", "62x29mm", {{"CommandSet", "ESCP"}}};
inline const Kit kQlRaster{"brother-ql-1110nwb", "62x29mm", {{"CommandSet", "Raster"}}};
inline const Kit kPocketJet{"brother-pj-883", "Custom.210x30mm"};
inline const Kit kPocketJetRaster{"brother-pj-883", "Custom.210x30mm", {{"CommandSet", "Raster"}}};
inline const Kit kReceipt{"pinnacle-pp7mx", "Custom.58x30mm", {{"Cut", "Page"}}};
inline const Kit kColorWorks{"epson-cw-c4000", "1x1in", {{"Resolution", "300dpi"}}};
inline const Kit kMobile{"toshiba-b-sp2d", "48x30mm"};
inline const std::vector<Kit> kKits{kQlEscp,  kQlRaster,   kPocketJet, kPocketJetRaster,
                                    kReceipt, kColorWorks, kMobile};

inline constexpr int kSpoiled = -1;

// The delivery engine and a virtual printer, in simulated time.
class Bench : Observer, Tray {
 public:
  explicit Bench(const Kit& kit, Line line = kNetwork, std::vector<std::string> settings = {});

  // Pages `first` to `last`, each with dots of its own in a corner of `size`.
  Bytes job(int first, int last, int copies = 1, Size size = {96, 160});

  // Returns false if it was cancelled. Throws Error if it takes more than `limit`.
  bool deliver(ByteView job, Duration limit = 10min, bool raw = false);
  void at(Duration delay, std::function<void()> action);
  void control_at(Duration delay, const std::string& line);

  bool shows(std::string_view keyword) const;
  int warnings_with(std::string_view words) const;
  int events_with(std::string_view words) const;

  const Model& model;
  SimulatedClock clock;
  std::unique_ptr<VirtualPrinter> printer;
  SimulatedLink link;
  std::function<bool()> cancelled = [] { return false; };
  std::function<void()> on_tick;
  bool shares_commands = false;
  bool only_writes = false;  // as a filter does for a Platen backend

  std::vector<int> paper;  // the number of each sheet's page, or kSpoiled
  int counted = 0;
  Status status;
  std::vector<std::string> messages;
  std::vector<std::string> events;

 private:
  virtual std::shared_ptr<Link> link_for_job() {
    return {&link, [](Link*) {}};
  }
  virtual void carry() { link.carry(); }
  void show(const Status& shown) override { status = shown; }
  void count_page(int, int copies) override { counted += copies; }
  void inform(std::string_view text) override { messages.emplace_back(text); }
  void warn(std::string_view text) override { messages.emplace_back(text); }
  void add_sheet(Sheet sheet) override;
  void add_event(std::string event) override { events.push_back(std::move(event)); }
  void tick();

  Kit kit_;
  Settings settings_;
  Stock stock_;
  std::map<std::size_t, int> page_of_ink_;
  std::multimap<Instant, std::function<void()>> script_;
  Instant deadline_ = Instant::max();
  std::size_t owed_ = 0;
};

std::vector<int> numbers(int first, int last);
std::string listed(const std::vector<int>& pages);

}  // namespace platen::test
