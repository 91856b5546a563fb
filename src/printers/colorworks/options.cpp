#include "printers/colorworks/options.hpp"

#include <array>

#include "printers/colorworks/commands.hpp"
#include "printers/common_options.hpp"

namespace platen::colorworks {
namespace {

struct ModeChoice {
  std::string_view keyword;
  std::string_view label;
  std::string_view code;
};

// An option that sets one printer operation mode.
struct ModeOption {
  std::string_view keyword;
  std::string_view label;
  std::string_view mode;
  std::span<const ModeChoice> choices;
};

// The wristband and quality codes are not in the manual: they are those of Epson's SDK.
constexpr std::string_view kWristband = "Wristband";
constexpr auto kCoatings = std::to_array<ModeChoice>({{"Plain", "Plain paper", "P1"},
                                                      {"Matte", "Matte paper", "M1"},
                                                      {"Synthetic", "Synthetic", "S1"},
                                                      {"Textured", "Textured paper", "T1"},
                                                      {"Glossy", "Glossy paper", "G1"},
                                                      {"GlossyFilm", "Glossy film", "GS1"},
                                                      {"HighGloss", "High-gloss paper", "PG1"},
                                                      {kWristband, "Wristband", "WB1"}});
constexpr auto kForms = std::to_array<ModeChoice>({{"DieCut", "Die-cut labels", "DL"},
                                                   {"ContinuousLabel", "Continuous label", "CL"},
                                                   {"ContinuousPaper", "Continuous paper", "CP"},
                                                   {kWristband, "Wristbands", "WB"}});
constexpr auto kSensors = std::to_array<ModeChoice>(
    {{"Gap", "Gap between labels", "W"}, {"Mark", "Black mark", "M"}, {"None", "None", "N"}});
constexpr auto kQualities = std::to_array<ModeChoice>({{"MaxSpeed", "Fastest", "D"},
                                                       {"Speed", "Fast", "S"},
                                                       {"Normal", "Normal", "N"},
                                                       {"Quality", "Fine", "Q"},
                                                       {"MaxQuality", "Finest", "M"}});
constexpr auto kPeelModes =
    std::to_array<ModeChoice>({{"Manual", "Peel, to apply by hand", "P"},
                               {"Automatic", "Peel, for an applicator", "A"},
                               {"Rewind", "Do not peel, rewind", "R"}});

constexpr ModeOption kMediaType{"MediaType", "Paper coating", mode::kCoating, kCoatings};
constexpr ModeOption kMediaForm{"MediaForm", "Paper form", mode::kForm, kForms};
constexpr ModeOption kTracking{"MediaTracking", "Label detection", mode::kEdgeDetection, kSensors};
constexpr ModeOption kQuality{"PrintQuality", "Print quality", mode::kQuality, kQualities};
constexpr ModeOption kPeel{"Peel", "Peeler", mode::kAfterPrinting, kPeelModes};

// The backing paper that Epson's labels leave bare on each side.
constexpr Millimetres kLinerEdge = 2_mm;

Option dialog_option(const ModeOption& source, const Hardware& hardware) {
  Option option{std::string(source.keyword),
                std::string(source.label),
                {printer_default_choice()},
                std::string(kPrinterDefault)};
  for (const ModeChoice& choice : source.choices) {
    if (choice.keyword == kWristband && !hardware.wristbands) continue;
    option.choices.push_back({std::string(choice.keyword), std::string(choice.label)});
  }
  return option;
}

Conflict conflict(const ModeOption& option, std::string_view choice, const ModeOption& other,
                  std::string_view other_choice) {
  return {std::string(option.keyword), std::string(choice), std::string(other.keyword),
          std::string(other_choice)};
}

std::vector<Conflict> quality_conflicts(const Hardware& hardware) {
  std::vector<Conflict> found;
  for (const char* coating : {"Plain", "Matte", "Synthetic", "Textured"}) {
    found.push_back(conflict(kMediaType, coating, kQuality, "MaxQuality"));
  }
  for (const char* coating : {"Glossy", "GlossyFilm", "HighGloss"}) {
    found.push_back(conflict(kMediaType, coating, kQuality, "MaxSpeed"));
    found.push_back(conflict(kMediaType, coating, kQuality, "Speed"));
  }
  if (hardware.wristbands) {
    found.push_back(conflict(kMediaType, kWristband, kQuality, "Quality"));
    found.push_back(conflict(kMediaType, kWristband, kQuality, "MaxQuality"));
  }
  return found;
}

}  // namespace

std::vector<Option> options(const Hardware& hardware) {
  std::vector<Option> all{{"Resolution",
                           "Resolution",
                           {{"300dpi", "300 dpi", kCoarseDpi}, {"600dpi", "600 dpi", kFineDpi}},
                           "600dpi"}};
  for (const ModeOption& option : {kMediaType, kMediaForm, kTracking, kQuality}) {
    all.push_back(dialog_option(option, hardware));
  }
  if (hardware.finisher == Finisher::cutter) {
    all.push_back(cut_option("Job"));
    all.push_back(cut_every_option());
  } else {
    all.push_back(dialog_option(kPeel, hardware));
  }
  all.push_back({"Compression",
                 "Black-and-white data",
                 {{"Z64", "Compressed (Z64)"}, {"Hex", "Run-length hex"}},
                 "Z64"});
  return all;
}

std::vector<Conflict> conflicts(const Hardware& hardware) {
  std::vector<Conflict> all;
  if (hardware.coating_limits_quality) all = quality_conflicts(hardware);
  all.push_back(conflict(kMediaForm, "DieCut", kTracking, "None"));
  all.push_back(conflict(kMediaForm, "ContinuousLabel", kTracking, "Gap"));
  all.push_back(conflict(kMediaForm, "ContinuousPaper", kTracking, "Gap"));
  if (hardware.wristbands) {
    all.push_back(conflict(kMediaForm, kWristband, kTracking, "Gap"));
    all.push_back(conflict(kMediaForm, kWristband, kTracking, "None"));
  }
  return all;
}

int chosen_dpi(const Settings& settings) {
  return settings.is("Resolution", "300dpi") ? kCoarseDpi : kFineDpi;
}

Coding chosen_coding(const Settings& settings) {
  return settings.is("Compression", "Hex") ? Coding::hex : Coding::z64;
}

Form settled_form(const Settings& settings, const Stock& stock) {
  if (settings.is(kTracking.keyword, "None")) return stock.form;
  // A custom size may well be a die-cut label, which a shorter page would misprint.
  const bool fixed_length =
      stock.keyword == kCustomStock || !settings.is(kTracking.keyword, kPrinterDefault) ||
      settings.is(kMediaForm.keyword, "DieCut") || settings.is(kMediaForm.keyword, kWristband);
  return fixed_length ? Form::label : stock.form;
}

std::string mode_commands(const Settings& settings, int dpi) {
  std::string commands;
  for (const ModeOption& option : {kMediaType, kMediaForm, kTracking, kQuality, kPeel}) {
    for (const ModeChoice& choice : option.choices) {
      if (!settings.is(option.keyword, choice.keyword)) continue;
      commands += set_mode(option.mode, choice.code);
    }
  }
  const std::string_view form = settings.choice(kMediaForm.keyword);
  if (form != kPrinterDefault) {
    const bool on_liner = form == "DieCut" || form == "ContinuousLabel";
    commands += set_mode(mode::kLeftGap, on_liner ? kLinerEdge.dots(dpi) : 0);
  }
  return commands;
}

}  // namespace platen::colorworks
