#include "printers/image_options.hpp"

namespace platen {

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
  return options;
}

}  // namespace platen
