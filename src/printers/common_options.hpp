#pragma once

#include "printers/option.hpp"

// Options that several families share, so that one keyword means one thing on every model.
namespace platen {

// The choice that leaves a setting stored in the printer alone.
inline constexpr std::string_view kPrinterDefault = "PrinterDefault";
Choice printer_default_choice();

Option cut_option(std::string default_choice);  // Cut: Page, Job, None
Option cut_every_option();                      // CutEvery: pages between cuts under Cut=Page
Option halftone_density_option();               // Density: -3 to 3; see Model::halftone_density
Option command_set_option();                    // CommandSet: Auto, ESCP, Raster

// A choice for every `step`th number from `least` to `most`, labelled with the number.
std::vector<Choice> number_choices(int least, int most, int step = 1);

}  // namespace platen
