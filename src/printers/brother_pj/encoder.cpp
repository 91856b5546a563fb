#include "printers/brother_pj/encoder.hpp"

#include "base/text.hpp"
#include "printers/brother_pj/commands.hpp"
#include "printers/brother_pj/pages.hpp"
#include "printers/common_options.hpp"

namespace platen::brother_pj {
namespace {

PageEnd page_end(const Settings& settings) {
  if (settings.is("MediaType", "PerforatedRoll")) return PageEnd::end_of_page;
  if (settings.is("MediaType", "PerforatedRollRetract")) return PageEnd::end_of_page_and_retract;
  return PageEnd::fixed_page;
}

class PjEncoder : public Encoder {
 public:
  PjEncoder(const PrintHead& head, const Settings& settings, Sink sink)
      : head_(head), raster_options_(raster_option_commands(settings)), sink_(std::move(sink)) {}

  void start_page(const Page& page, int copies) override {
    const bool raster = page.layout.dpi != kLegacyDpi;
    const Bytes commands = raster ? raster_page(head_, page) : legacy_page(head_, page);
    if (raster != raster_) sink_(setup(raster));
    raster_ = raster;
    for (int copy = 0; copy < copies; ++copy) sink_(commands);
  }

  // The last page ends like any other, so start_page has sent everything.
  void finish_page(bool) override {}

 private:
  Bytes setup(bool raster) const {
    const bool starts_job = !raster_.has_value();
    Bytes commands = brother::flush_input(raster && starts_job ? kFlushNuls : 0);
    append(commands, select_printing_mode());
    append(commands, brother::initialize());
    if (raster) append(commands, raster_options_);
    return commands;
  }

  PrintHead head_;
  Bytes raster_options_;
  Sink sink_;
  std::optional<bool> raster_;  // the language of the page before
};

}  // namespace

Bytes raster_option_commands(const Settings& settings) {
  const auto chosen = [&](std::string_view option) {
    return !settings.is(option, kPrinterDefault);
  };
  Bytes commands;
  if (chosen("TwoPly")) append(commands, set_two_ply(settings.is("TwoPly", "On")));
  if (const auto level = parse_int(settings.choice("Density")))
    append(commands, set_density(*level));
  if (chosen("MediaType")) append(commands, set_page_end(page_end(settings)));
  if (chosen("TearLine")) append(commands, set_tear_line(settings.is("TearLine", "On")));
  return commands;
}

std::unique_ptr<Encoder> make_encoder(const PrintHead& head, const Settings& settings, Sink sink) {
  return std::make_unique<PjEncoder>(head, settings, std::move(sink));
}

}  // namespace platen::brother_pj
