#include "printers/brother_pj/models.hpp"

#include "base/text.hpp"
#include "printers/brother/status_frame.hpp"
#include "printers/brother_pj/commands.hpp"
#include "printers/brother_pj/encoder.hpp"
#include "printers/common_options.hpp"

namespace platen::brother_pj {
namespace {

struct CatalogueRow {
  std::string_view name;
  std::string_view product;
  PrintHead head;
  std::optional<brother::StatusCode> status_code;
  // Only the PJ-800 series' ESC/P Legacy rests on a manual; the others print in Raster mode.
  bool escp = true;
  bool networked = false;
};

constexpr brother::StatusCode code(Byte model) { return {0x36, model}; }
constexpr bool kEscp = true;
constexpr bool kRasterOnly = false;
constexpr bool kNetworked = true;

constexpr CatalogueRow kCatalogue[] = {
    {"brother-pj-822", "PJ-822", kHead203, code(0x43), kEscp},
    {"brother-pj-823", "PJ-823", kHead300, code(0x44), kEscp},
    {"brother-pj-862", "PJ-862", kHead203, code(0x45), kEscp},
    {"brother-pj-863", "PJ-863", kHead300, code(0x46), kEscp},
    {"brother-pj-883", "PJ-883", kHead300, code(0x47), kEscp, kNetworked},
    {"brother-pj-722", "PJ-722", kHead203, code(0x36), kRasterOnly},
    {"brother-pj-723", "PJ-723", kHead300, code(0x37), kRasterOnly},
    {"brother-pj-762", "PJ-762", kHead203, code(0x38), kRasterOnly},
    {"brother-pj-763", "PJ-763", kHead300, code(0x39), kRasterOnly},
    {"brother-pj-773", "PJ-773", kHead300, code(0x42), kRasterOnly, kNetworked},
    {"brother-pj-622", "PJ-622", kHead203, code(0x31), kRasterOnly},
    {"brother-pj-623", "PJ-623", kHead300, code(0x32), kRasterOnly},
    {"brother-pj-662", "PJ-662", kHead203, code(0x33), kRasterOnly},
    {"brother-pj-663", "PJ-663", kHead300, code(0x34), kRasterOnly},
    {"brother-pj-673", "PJ-673", kHead300, std::nullopt, kRasterOnly},
};

class PjDriver : public Driver {
 public:
  explicit PjDriver(const CatalogueRow& row) : row_(row) {}

  Layout layout(const Settings& settings, const PageRequest& request) const override {
    Stock stock = request.stock;
    if (!settings.is("MediaType", kPrinterDefault)) {
      stock.form = settings.is("MediaType", "Roll") ? Form::roll : Form::sheet;
    }
    if (uses_raster(settings, request))
      return {stock, row_.head.dpi, raster_area(row_.head, stock)};
    return {stock, kLegacyDpi, legacy_area(row_.head, stock)};
  }

  std::unique_ptr<Encoder> make_encoder(const Settings& settings, Sink sink) const override {
    return brother_pj::make_encoder(row_.head, settings, std::move(sink));
  }

 private:
  bool uses_raster(const Settings& settings, const PageRequest& request) const {
    if (settings.is("CommandSet", "ESCP")) return false;
    return !row_.escp || settings.is("CommandSet", "Raster") ||
           !raster_option_commands(settings).empty() || request.bilevel_dpi == row_.head.dpi ||
           legacy_area(row_.head, request.stock).height > kLongestLegacyPage;
  }

  CatalogueRow row_;
};

Option stored_option(std::string keyword, std::string label, std::vector<Choice> choices) {
  choices.insert(choices.begin(), printer_default_choice());
  return {std::move(keyword), std::move(label), std::move(choices), std::string(kPrinterDefault)};
}

std::vector<Option> raster_options() {
  const std::vector<Choice> off_and_on{{"Off", "Off"}, {"On", "On"}};
  return {stored_option("MediaType", "Paper kind",
                        {{"CutSheet", "Cut sheets"},
                         {"Roll", "Roll"},
                         {"PerforatedRoll", "Perforated roll"},
                         {"PerforatedRollRetract", "Perforated roll, pulled back after tearing"}}),
          stored_option("Density", "Darkness", number_choices(0, 10)),
          stored_option("TwoPly", "Two-ply paper", off_and_on),
          stored_option("TearLine", "Dashed line between pages on a roll", off_and_on)};
}

void add_escp(Model& model) {
  for (const Option& option : model.options) {
    for (const Choice& choice : option.choices) {
      if (choice.keyword == kPrinterDefault) continue;
      model.conflicts.push_back({"CommandSet", "ESCP", option.keyword, choice.keyword});
    }
  }
  model.options.push_back(command_set_option());
}

// The margins are those of the widest paper, which hold for every width.
CustomSizes custom_sizes(const PrintHead& head) {
  const Stock widest{.width = 216_mm};
  const Rect area = raster_area(head, widest);
  return {.min_width = 210_mm,
          .max_width = widest.width,
          .min_length = 25.4_mm,
          .max_length = 5000_mm,
          .left = Millimetres::from_dots(area.left, head.dpi.x),
          .right = Millimetres::from_dots(widest.width.dots(head.dpi.x) - area.right(), head.dpi.x),
          .top = Millimetres::from_dots(head.top_margin, head.dpi.y),
          .bottom = Millimetres::from_dots(head.unprinted_length - head.top_margin, head.dpi.y)};
}

Model model_of(const CatalogueRow& row) {
  const auto stocks = paper_stocks();
  Model model{.name = std::string(row.name),
              .manufacturer = "Brother",
              .product = std::string(row.product),
              .device_id = concat("MFG:Brother;MDL:", row.product, ";"),
              .from_manual = row.escp,
              .head_dpi = row.head.dpi,
              .head_dots = row.head.dots,
              .render_dpi = {2 * row.head.dpi.x, 2 * row.head.dpi.y},
              .stocks = {stocks.begin(), stocks.end()},
              .default_stock = "A4",
              .custom_sizes = custom_sizes(row.head),
              .options = raster_options(),
              .driver = std::make_shared<PjDriver>(row)};
  for (const char* paper : {"CutSheet", "PerforatedRoll", "PerforatedRollRetract"}) {
    model.conflicts.push_back({"TearLine", "On", "MediaType", paper});
  }
  if (row.networked) model.status_oid = brother::kStatusOid;
  if (row.escp) add_escp(model);
  return model;
}

}  // namespace

std::vector<Model> models() {
  std::vector<Model> all;
  for (const CatalogueRow& row : kCatalogue) all.push_back(model_of(row));
  return all;
}

std::optional<brother::StatusCode> status_code(const Model& model) {
  for (const CatalogueRow& row : kCatalogue) {
    if (row.name == model.name) return row.status_code;
  }
  return std::nullopt;
}

}  // namespace platen::brother_pj
