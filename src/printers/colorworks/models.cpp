#include "printers/colorworks/models.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "printers/colorworks/encoder.hpp"
#include "printers/colorworks/options.hpp"

namespace platen::colorworks {
namespace {

struct Row {
  std::string_view name;
  std::string_view product;
  Hardware hardware;
};

// The manual leaves sizes to each model's command list; docs/printers/colorworks.md gives sources.
constexpr auto kRows = std::to_array<Row>({
    {"epson-cw-c4000",
     "CW-C4000",
     {.min_width = 21.4_mm,
      .max_width = 108_mm,
      .max_length = 406.4_mm,
      .wristbands = true,
      .coating_limits_quality = true}},
    {"epson-cw-c6000a", "CW-C6000A", {21.4_mm, 108_mm, 609.6_mm, Finisher::cutter, 15_mm}},
    {"epson-cw-c6000p", "CW-C6000P", {46.8_mm, 108_mm, 609.6_mm, Finisher::peeler}},
    {"epson-cw-c6500a", "CW-C6500A", {21.4_mm, 211.9_mm, 609.6_mm, Finisher::cutter, 15_mm}},
    {"epson-cw-c6500p", "CW-C6500P", {46.8_mm, 211.9_mm, 609.6_mm, Finisher::peeler}},
    {"epson-cw-c8000", "CW-C8000", {21.4_mm, 108_mm, 1016_mm, Finisher::cutter}},
});

struct LabelSize {
  double width;
  double length;
};

constexpr auto kInchLabels =
    std::to_array<LabelSize>({{1, 1}, {2, 1}, {2, 2}, {2, 3}, {2, 4}, {2.25, 1.25}, {3, 1}, {3, 2},
                              {3, 3}, {3, 4}, {3, 5}, {4, 1}, {4, 2}, {4, 3},       {4, 4}, {4, 5},
                              {4, 6}, {4, 8}, {6, 4}, {6, 8}, {8, 4}, {8, 6},       {8, 10}});
constexpr auto kMetricLabels = std::to_array<LabelSize>(
    {{50, 30}, {100, 50}, {100, 100}, {100, 150}, {105, 148}, {148, 210}, {210, 297}});
constexpr auto kInchRollWidths = std::to_array<double>({2, 3, 4, 6, 8});
constexpr Millimetres kRollPageLength{6 * kMillimetresPerInch};

Stock label_stock(LabelSize size, std::string_view unit, double millimetres) {
  const std::string width = decimal(size.width, 2);
  const std::string length = decimal(size.length, 2);
  return {concat(width, 'x', length, unit),
          concat(width, " x ", length, ' ', unit, " label"),
          Form::label,
          {size.width * millimetres},
          {size.length * millimetres}};
}

bool takes(const Hardware& hardware, const Stock& stock) {
  return stock.width >= hardware.min_width && stock.width <= hardware.max_width &&
         stock.length >= kShortestLabel && stock.length <= hardware.max_length;
}

std::vector<Stock> stocks(const Hardware& hardware) {
  std::vector<Stock> all;
  all.reserve(kInchLabels.size() + kMetricLabels.size() + kInchRollWidths.size());
  for (const LabelSize size : kInchLabels) {
    all.push_back(label_stock(size, "in", kMillimetresPerInch));
  }
  for (const LabelSize size : kMetricLabels) all.push_back(label_stock(size, "mm", 1));
  for (const double inches : kInchRollWidths) {
    all.push_back({concat(inches, "inRoll"), concat(inches, " in continuous roll"), Form::roll,
                   Millimetres{inches * kMillimetresPerInch}, kRollPageLength});
  }
  std::erase_if(all, [&hardware](const Stock& stock) { return !takes(hardware, stock); });
  return all;
}

class LabelDriver : public Driver {
 public:
  explicit LabelDriver(const Hardware& hardware) : hardware_(hardware) {}

  // With the margins at 0 the whole label is the print area (2.4.5).
  Layout layout(const Settings& settings, const PageRequest& request) const override {
    Stock stock = request.stock;
    if (!takes(hardware_, stock)) throw Error("The printer cannot take the size ", stock.label);
    stock.form = settled_form(settings, stock);
    int dpi = chosen_dpi(settings);
    for (const int exact : {kCoarseDpi, kFineDpi}) {
      if (request.bilevel_dpi == Resolution{exact, exact}) dpi = exact;
    }
    const Dots widest = hardware_.max_width.dots(kFineDpi) * dpi / kFineDpi;
    const Rect printable{0, 0, std::min(stock.width.dots(dpi), widest), stock.length.dots(dpi)};
    return {stock, {dpi, dpi}, printable};
  }

  std::unique_ptr<Encoder> make_encoder(const Settings& settings, Sink sink) const override {
    return make_label_encoder(hardware_, settings, std::move(sink));
  }

 private:
  Hardware hardware_;
};

Model model_of(const Row& row) {
  const Hardware& hardware = row.hardware;
  return {
      .name = std::string(row.name),
      .manufacturer = "Epson",
      .product = std::string(row.product),
      // Only the CW-C4000u's is known; the others are taken to follow it.
      .device_id = concat("MFG:EPSON;MDL:", row.product, "u;"),
      .head_dpi = {kFineDpi, kFineDpi},
      .head_dots = hardware.max_width.dots(kFineDpi),
      .render_dpi = {kFineDpi, kFineDpi},
      .colour = true,
      .stocks = stocks(hardware),
      .default_stock = "4x6in",
      .custom_sizes = {hardware.min_width, hardware.max_width, kShortestLabel, hardware.max_length},
      .options = options(hardware),
      .conflicts = conflicts(hardware),
      .driver = std::make_shared<LabelDriver>(hardware)};
}

}  // namespace

std::vector<Model> models() {
  std::vector<Model> all(kRows.size());
  std::transform(kRows.begin(), kRows.end(), all.begin(), model_of);
  return all;
}

}  // namespace platen::colorworks
