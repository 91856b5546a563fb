#include "printers/image_options.hpp"

#include "base/text.hpp"

namespace platen {
namespace {

Option offset_option(std::string keyword, std::string label) {
  constexpr int most_half_millimetres = 20;
  Option option{std::move(keyword), std::move(label), {}, "0"};
  for (int halves = -most_half_millimetres; halves <= most_half_millimetres; ++halves) {
    const std::string millimetres = decimal(halves / 2.0, 1);
    option.choices.push_back({millimetres, millimetres});
  }
  return option;
}

}  // namespace

std::vector<Option> image_options(const Model& model) {
  std::vector<Option> options;
  if (model.colour) {
    options.push_back({"ColorModel", "Colour", {{"RGB", "Colour"}, {"Gray", "Greyscale"}}, "RGB"});
  }
  options.push_back({"Halftone",
                     "Shades of grey",
                     {{"Auto", "Automatic"},
                      {"Threshold", "Black and white only"},
                      {"Photo", "Treat the page as a photo"}},
                     "Auto"});
  options.push_back({"SnapBarcodes",
                     "Sharpen barcodes",
                     {{"On", "Yes, redraw them on whole dots"}, {"Off", "No"}},
                     "On"});
  options.push_back({"Fit",
                     "Fit to the paper",
                     {{"Auto", "Find the label and fit it"},
                      {"Page", "Fit the whole page"},
                      {"None", "As the application says"}},
                     "Auto"});
  options.push_back({"Trim",
                     "Save paper on rolls",
                     {{"Auto", "Automatic"},
                      {"On", "Always leave out the blank ends"},
                      {"Off", "Print the page's whole length"}},
                     "Auto"});
  options.push_back({"Rotate180", "Print upside down", {{"Off", "No"}, {"On", "Yes"}}, "Off"});
  options.push_back(offset_option("OffsetX", "Move right (mm)"));
  options.push_back(offset_option("OffsetY", "Move down (mm)"));
  return options;
}

}  // namespace platen
