#include "printers/brother_ql/models.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "printers/brother/status_frame.hpp"
#include "printers/brother_ql/encoder.hpp"
#include "printers/brother_ql/rolls.hpp"
#include "printers/common_options.hpp"

namespace platen::brother_ql {
namespace {

constexpr Hardware kQl1100;
constexpr Hardware kQl1115{
    .from_manual = false, .widest_roll = 1200, .rolls = RollList::later, .escp = false};
constexpr Hardware kQl1050{.from_manual = false,
                           .widest_roll = 1200,
                           .rolls = RollList::early,
                           .flush_nuls = 200,
                           .escp = false,
                           .selects_status = false,
                           .shortest_tape = 295,
                           .longest_tape = 35433};
constexpr Hardware kQl810{.from_manual = false,
                          .head_dots = kNarrowHead,
                          .widest_roll = 732,
                          .rolls = RollList::later,
                          .flush_nuls = 400,
                          .escp = false,
                          .shortest_tape = 150,
                          .longest_tape = 11811};
constexpr Hardware kQl570{.from_manual = false,
                          .head_dots = kNarrowHead,
                          .widest_roll = 732,
                          .rolls = RollList::early,
                          .feeds_smallest_label = true,
                          .flush_nuls = 200,
                          .escp = false,
                          .selects_mode = false,
                          .selects_status = false,
                          .packbits = false,
                          .shortest_tape = 150,
                          .longest_tape = 11811};

constexpr Hardware row(std::string_view name, std::string_view product, brother::StatusCode code,
                       Hardware like) {
  like.name = name;
  like.product = product;
  like.status_code = code;
  return like;
}

constexpr Hardware networked(Hardware like) {
  like.networked = true;
  return like;
}

constexpr Hardware uncompressed(Hardware like) {
  like.packbits = false;
  return like;
}

constexpr Hardware kCatalogue[] = {
    row("brother-ql-1100", "QL-1100", {0x34, 0x43}, kQl1100),
    row("brother-ql-1110nwb", "QL-1110NWB", {0x34, 0x44}, networked(kQl1100)),
    row("brother-ql-1115nwb", "QL-1115NWB", {0x34, 0x45}, kQl1115),
    row("brother-ql-1050", "QL-1050", {0x30, 0x50}, kQl1050),
    row("brother-ql-1060n", "QL-1060N", {0x34, 0x34}, kQl1050),
    row("brother-ql-800", "QL-800", {0x34, 0x38}, uncompressed(kQl810)),
    row("brother-ql-810w", "QL-810W", {0x34, 0x39}, networked(kQl810)),
    row("brother-ql-820nwb", "QL-820NWB", {0x34, 0x41}, networked(kQl810)),
    row("brother-ql-700", "QL-700", {0x34, 0x35}, kQl570),
    row("brother-ql-570", "QL-570", {0x34, 0x32}, kQl570),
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
              .from_manual = hardware.from_manual,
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
