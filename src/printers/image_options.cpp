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
  return options;
}

}  // namespace platen
