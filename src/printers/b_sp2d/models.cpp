#include "printers/b_sp2d/models.hpp"

#include "base/text.hpp"
#include "printers/b_sp2d/encoder.hpp"
#include "printers/b_sp2d/media.hpp"
#include "printers/common_options.hpp"

namespace platen::b_sp2d {
namespace {

class TpclDriver final : public Driver {
 public:
  Layout layout(const Settings& settings, const PageRequest& request) const override {
    return lay_out(settings, request.stock);
  }
  std::unique_ptr<Encoder> make_encoder(const Settings& settings, Sink sink) const override {
    return make_tpcl_encoder(settings, std::move(sink));
  }
};

// The manual gives ranges and no list of stock (2.20, 5.3.1). These sizes name the printable
// width, whatever the width of the paper.
std::vector<Stock> stocks() {
  std::vector<Stock> all;
  for (const int length : {20, 25, 30, 40, 50, 60, 80, 100, 160}) {
    all.push_back({concat("48x", length, "mm"),
                   concat("48 x ", length, " mm label"),
                   Form::label,
                   48_mm,
                   {static_cast<double>(length)}});
  }
  all.push_back({"48mmRoll", "58 mm receipt roll, 48 mm printed", Form::roll, 48_mm, 297_mm});
  return all;
}

// A setting that the printer stores, from -`most` to `most`.
Option adjustment(std::string keyword, std::string label, int most, std::string_view below,
                  std::string_view above) {
  std::vector<Choice> choices{printer_default_choice()};
  for (int step = -most; step <= most; ++step) {
    const std::string away = step < 0 ? concat(-step, below) : concat(step, above);
    choices.push_back({concat(step), step == 0 ? "Normal" : away});
  }
  return {std::move(keyword), std::move(label), std::move(choices), std::string(kPrinterDefault)};
}

std::vector<Option> options() {
  return {
      {"MediaTracking",
       "Paper sensor",
       {{"Auto", "Gaps on labels, none on rolls"},
        {"Gap", "Gaps between labels"},
        {"Mark", "Black marks"},
        {"None", "None (continuous paper)"}},
       "Auto"},
      {"LabelGap", "Gap or mark length in mm", number_choices(3, 7), "3"},
      adjustment("Density", "Darkness", 10, " lighter", " darker"),
      adjustment("PrintPosition", "Print start position", 15, " mm forward", " mm backward"),
      {"AlignFeed",
       "Align newly loaded labels",
       {{"Off", "No"}, {"On", "Feed one blank label first"}},
       "Off"},
      {"CopyMethod",
       "How copies are made",
       {{"Resend", "Send each copy"}, {"Count", "In the printer (faster, not when peeling)"}},
       "Resend"},
  };
}

}  // namespace

std::vector<Model> models() {
  Model model;
  model.name = "toshiba-b-sp2d";
  model.manufacturer = "Toshiba";
  model.product = "B-SP2D";
  model.head_dpi = kHeadDpi;
  model.head_dots = kHeadDots;
  model.render_dpi = {2 * kHeadDpi.x, 2 * kHeadDpi.y};
  model.stocks = stocks();
  model.default_stock = "48x40mm";
  model.custom_sizes = {25_mm, 58_mm, 7_mm, 10000_mm, 0_mm, 0_mm, kLabelTopMargin, 0_mm};
  model.options = options();
  model.infrared = true;
  model.driver = std::make_shared<TpclDriver>();
  model.serial = {9600, Parity::even, Flow::soft};  // 3.4.1, 9.10.1
  return {model};
}

}  // namespace platen::b_sp2d
