#include "printers/common_options.hpp"

#include "base/text.hpp"

namespace platen {

Choice printer_default_choice() { return {std::string(kPrinterDefault), "As set in the printer"}; }

Option cut_option(std::string default_choice) {
  return {"Cut",
          "Cut",
          {{"Page", "After each page"}, {"Job", "At the end of the job"}, {"None", "Do not cut"}},
          std::move(default_choice)};
}

Option cut_every_option() {
  Option option{"CutEvery", "Pages between cuts", number_choices(1, 20), "1"};
  for (const char* count : {"25", "30", "40", "50", "100"})
    option.choices.push_back({count, count});
  return option;
}

Option halftone_density_option() {
  return {"Density",
          "Darkness",
          {{"-3", "Lightest"},
           {"-2", "Lighter"},
           {"-1", "A little lighter"},
           {"0", "Normal"},
           {"1", "A little darker"},
           {"2", "Darker"},
           {"3", "Darkest"}},
          "0"};
}

Option command_set_option() {
  return {"CommandSet",
          "Printer language",
          {{"Auto", "Automatic"}, {"ESCP", "ESC/P"}, {"Raster", "Raster"}},
          "Auto"};
}

std::vector<Choice> number_choices(int least, int most, int step) {
  std::vector<Choice> choices;
  for (int number = least; number <= most; number += step) {
    choices.push_back({concat(number), concat(number)});
  }
  return choices;
}

}  // namespace platen
