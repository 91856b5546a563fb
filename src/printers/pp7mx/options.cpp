#include "printers/pp7mx/options.hpp"

#include "base/text.hpp"
#include "printers/common_options.hpp"

namespace platen::pp7mx {
namespace {

Dots millimetres_chosen(const Settings& settings, std::string_view option) {
  return Millimetres{parse_decimal(settings.choice(option)).value_or(0)}.dots(kDpi);
}

std::optional<DrawerPin> drawer_pin(const Settings& settings, std::string_view when) {
  if (settings.is("CashDrawer", concat("Pin2", when))) return DrawerPin::two;
  if (settings.is("CashDrawer", concat("Pin5", when))) return DrawerPin::five;
  return std::nullopt;
}

Tracking tracking_chosen(const Settings& settings) {
  if (settings.is("MediaTracking", "Mark")) return Tracking::mark;
  return settings.is("MediaTracking", "None") ? Tracking::none : Tracking::printer_default;
}

}  // namespace

std::vector<Option> options() {
  return {
      halftone_density_option(),
      cut_option("Job"),
      cut_every_option(),
      {"CutStyle",
       "Kind of cut",
       {{"Partial", "Partial, the receipt hangs on"}, {"Full", "Full"}},
       "Partial"},
      {"CashDrawer",
       "Open the cash drawer",
       {{"Off", "Never"},
        {"Pin2Before", "Drawer 1 (pin 2) before printing"},
        {"Pin2After", "Drawer 1 (pin 2) after printing"},
        {"Pin5Before", "Drawer 2 (pin 5) before printing"},
        {"Pin5After", "Drawer 2 (pin 5) after printing"}},
       "Off"},
      {"MediaTracking",
       "Paper sensing",
       {printer_default_choice(), {"Mark", "Black marks"}, {"None", "Plain roll"}},
       std::string(kPrinterDefault)},
      {"MarkHeight", "Height of the black mark (mm)", number_choices(2, 15), "5"},
      {"MarkToCut", "From the black mark to the cut (mm)", number_choices(0, 40), "0"},
      {"MarkTopMargin", "Top margin on marked paper (mm)", number_choices(0, 20), "0"},
      {"ImageCommand",
       "Picture command",
       {{"BitImage", "Bit image (ESC *)"}, {"Raster", "Raster (GS v 0)"}},
       "BitImage"},
      {.keyword = "HeadWidth",
       .label = "Print head width",
       .choices = {{"576", "72 mm (576 dots)"},
                   {"512", "64 mm (512 dots)"},
                   {"384", "48 mm (384 dots)"}},
       .default_choice = "576",
       .installable = true},
  };
}

JobOptions::JobOptions(const Settings& settings)
    : head_dots(parse_int(settings.choice("HeadWidth")).value_or(kWidestHead)),
      image_command(settings.is("ImageCommand", "Raster") ? ImageCommand::raster
                                                          : ImageCommand::bit_image),
      cuts(settings),
      cut_style(settings.is("CutStyle", "Full") ? CutStyle::full : CutStyle::partial),
      drawer_before(drawer_pin(settings, "Before")),
      drawer_after(drawer_pin(settings, "After")),
      tracking(tracking_chosen(settings)),
      mark_height(millimetres_chosen(settings, "MarkHeight")),
      mark_to_cut(millimetres_chosen(settings, "MarkToCut")),
      ticket_margin(tracking == Tracking::mark ? millimetres_chosen(settings, "MarkTopMargin")
                                               : 0) {}

}  // namespace platen::pp7mx
