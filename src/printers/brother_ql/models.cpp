#include "printers/brother_ql/models.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "printers/brother/status_frame.hpp"
#include "printers/brother_ql/encoder.hpp"
#include "printers/brother_ql/rolls.hpp"
#include "printers/common_options.hpp"

namespace platen::brother_ql {
namespace {

constexpr Hardware kCatalogue[] = {
    {.name = "brother-ql-1100", .product = "QL-1100", .status_code = {0x34, 0x43}},
    {.name = "brother-ql-1110nwb",
     .product = "QL-1110NWB",
     .status_code = {0x34, 0x44},
     .networked = true},
};

class QlDriver : public Driver {
 public:
  explicit QlDriver(const Hardware& hardware) : hardware_(hardware) {}

  Layout layout(const Settings&, const PageRequest& request) const override {
    return layout_on_roll(hardware_, request.stock);
  }
  std::unique_ptr<Encoder> make_encoder(const Settings& settings, Sink sink) const override {
    return brother_ql::make_encoder(hardware_, settings, std::move(sink));
  }

 private:
  Hardware hardware_;
};

Option quality_option() {
  return {"PrintQuality",
          "Print quality",
          {{"Normal", "Normal"}, {"Quality", "Fine (slower)"}},
          "Normal"};
}

CustomSizes custom_sizes(const Hardware& hardware) {
  const auto millimetres = [](Dots dots) { return Millimetres::from_dots(dots, kHeadDpi); };
  Dots widest_tape = 0;
  for (const DkRoll& roll : dk_rolls()) {
    if (!roll.is_tape() || !roll.fits(hardware)) continue;
    widest_tape = std::max(widest_tape, roll.paper.width);
  }
  return {.min_width = 12_mm,
          .max_width = millimetres(widest_tape),
          .min_length = 12.7_mm,
          .max_length = millimetres(hardware.longest_tape),
          .left = millimetres(18),
          .right = millimetres(18),
          .top = millimetres(kTapeMargin),
          .bottom = millimetres(kTapeMargin)};
}

}  // namespace

Model model_of(const Hardware& hardware) {
  Model model{.name = std::string(hardware.name),
              .manufacturer = "Brother",
              .product = std::string(hardware.product),
              .device_id = concat("MFG:Brother;CMD:PT-CBP;MDL:", hardware.product, ";"),
              .head_dpi = {kHeadDpi, kHeadDpi},
              .head_dots = hardware.head_dots,
              .render_dpi = {2 * kHeadDpi, 2 * kHeadDpi},
              .halftone_density = true,
              .default_stock = "62mmRoll",
              .custom_sizes = custom_sizes(hardware),
              .options = {cut_option("Page"), cut_every_option(), halftone_density_option(),
                          quality_option()},
              .driver = std::make_shared<QlDriver>(hardware)};
  for (const DkRoll& roll : dk_rolls()) {
    if (roll.fits(hardware)) model.stocks.push_back(roll.stock());
  }
  if (hardware.networked) model.status_oid = brother::kStatusOid;
  if (hardware.escp) {
    model.options.push_back(command_set_option());
    model.conflicts.push_back({"CommandSet", "ESCP", "PrintQuality", "Quality"});
  }
  return model;
}

std::vector<Model> models() {
  std::vector<Model> all;
  for (const Hardware& hardware : kCatalogue) all.push_back(model_of(hardware));
  return all;
}

std::optional<brother::StatusCode> status_code(const Model& model) {
  for (const Hardware& row : kCatalogue) {
    if (row.name == model.name) return row.status_code;
  }
  return std::nullopt;
}

}  // namespace platen::brother_ql
