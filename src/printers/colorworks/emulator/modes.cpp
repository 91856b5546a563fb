#include "printers/colorworks/emulator/modes.hpp"

#include <cmath>

namespace platen::colorworks {
namespace {

enum class Value { choice, number, distance, seconds, text };

struct Rule {
  std::string_view keys;
  Value value;
  std::string_view choices = {};
  int least = 0;
  int most = 0;
};

// Table A-1. WB and WB1 (wristbands) and the quality letters are from Epson's SDK.
constexpr Rule kRules[] = {
    {"LR,R", Value::choice, "150/200/300/600"},
    {"LR,B LR,P LR,Z", Value::choice, "200/300/600"},
    {"LR,M", Value::choice, "A/B"},
    {"LS,G LS,P LS,C LW,B LW,L LW,R LW,T", Value::distance, "", 0, 9999},
    {"LS,L", Value::distance, "", 0, 99999},
    {"LE,L LE,M LE,T LP,T", Value::distance, "", -9999, 9999},
    {"LP,O", Value::distance, "", -255, 255},
    {"LM,D", Value::choice, "M/W/N"},
    {"LM,F", Value::choice, "CP/DL/CL/WB"},
    {"LM,P", Value::choice, "IR/ER"},
    {"LM,S", Value::choice, "RP/FP"},
    {"LM,T", Value::choice,
     "P1/P2/P3/M1/M2/M3/S1/S2/S3/G1/G2/G3/GS1/GS2/GS3/PG1/PG2/PG3/T1/T2/T3/WB1"},
    {"MP,M", Value::choice, "T/P/R/A/C"},
    {"MP,S", Value::choice, "1/2/3/4/5/6/8/9/10/11/12/13/14"},
    {"MP,F", Value::choice, "1/2"},
    {"MP,U", Value::choice, "D/I/M"},
    {"MP,D", Value::choice, "B/U"},
    {"MF,P MF,H", Value::choice, "C/F/L/N/S"},
    {"MF,B", Value::choice, "A/B/N/10/20/30/40/50/60/70/80/90"},
    {"MV,O", Value::choice, "C/N"},
    {"MV,A", Value::choice, "N/E"},
    {"PC,Q", Value::choice, "D/S/N/Q/M"},
    {"UB,S", Value::choice, "N/E/L"},
    {"UB,Z", Value::choice, "N/S/M/L/X"},
    {"CA,A CA,B CA,E CA,R", Value::choice, "A/B/E/R"},
    {"LV,H LV,V MF,S MN,S MT,S MV,S PC,E SL,N UB,E UB,F UI,B UI,C UI,D UI,F UI,P", Value::choice,
     "E/D"},
    {"BB,M", Value::number, "", 1, 20},
    {"BW,C MQ,A MQ,B PC,B PC,P PC,D PC,Y", Value::number, "", -9999, 9999},
    {"LP,M PC,R PC,A PC,O PC,N PC,M PC,L", Value::number, "", -99, 99},
    {"LB,X LB,Y", Value::number, "", 0, 32000},
    {"MF,M", Value::number, "", 1, 10},
    {"MV,C", Value::number, "", 0, 9999},
    {"MV,I", Value::number, "", 0, 99'999'999},
    {"MQ,W MS,C MS,H", Value::seconds, "", 0, 60},
    {"FE,T LB,I MT,T PC,C PC,I", Value::text},
};

constexpr std::string_view kDrawnModes =
    "LR,R LR,P LR,Z LS,P LS,L LW,B LW,L LW,R LW,T LE,L LE,T MP,U";

const Rule& rule_for(std::string_view key) {
  for (const Rule& rule : kRules) {
    for (std::size_t at = 0; at < rule.keys.size(); at += 5) {
      if (rule.keys.substr(at, 4) == key) return rule;
    }
  }
  throw Error("Appendix A has no mode ", excerpt(key));
}

}  // namespace

Modes::Modes(const EmulatorSetup& setup)
    : sizes_(setup.model.custom_sizes),
      loaded_(setup.loaded),
      head_width_(Millimetres::from_dots(setup.head_dots.value_or(setup.model.head_dots),
                                         setup.model.head_dpi.x)),
      has_cutter_(setup.model.find_option("Cut") != nullptr),
      choices_{{"MP,U", "D"}, {"MP,M", has_cutter_ ? "T" : "P"}} {}

bool Modes::set(std::string_view key, const Parameters& parameters, int index) {
  const Rule& rule = rule_for(key);
  const std::string_view text = parameters.text(index);
  if (text.empty()) throw Error("the value is missing");
  if (rule.value == Value::choice) {
    parameters.choice(index, rule.choices);
    if (key == "MP,M" && (text == "T" || text == "C") != has_cutter_) {
      throw Error("print mode ", text, " needs a ", has_cutter_ ? "peeler" : "cutter", " model");
    }
    choices_[std::string(key)] = text;
  } else if (rule.value == Value::distance) {
    const Dots value = distance(parameters, index, rule.least, rule.most);
    distances_[std::string(key)] = Millimetres::from_dots(value, dpi());
  } else if (rule.value == Value::number) {
    parameters.number(index, rule.least, rule.most);
  } else if (rule.value == Value::seconds) {
    const double seconds = parse_decimal(text).value_or(-1);
    if (!(seconds >= 0) || seconds > rule.most) throw Error("the time must be from 0 to 60 s");
  }
  return kDrawnModes.find(key) != std::string_view::npos;
}

// It includes the left gap (2.4.7).
void Modes::set_print_width(const Parameters& parameters) {
  const Dots width = distance(parameters, 0, 1, 9999) - dots("LS,G");
  distances_["LS,P"] = Millimetres::from_dots(width, dpi());
}

Dots Modes::distance(const Parameters& parameters, int index, Dots least, Dots most) const {
  if (choice("MP,U") == "D" || parameters.text(index).empty()) {
    return parameters.number(index, least, most, 0);
  }
  const double value = parse_decimal(parameters.text(index)).value_or(NAN) * dpi() /
                       (choice("MP,U") == "M" ? kMillimetresPerInch : 1);
  if (std::isnan(value) || value < least || value > most) {
    throw Error("parameter ", index + 1, " must be from ", least, " to ", most, " dots");
  }
  return nearest_dot(value);
}

Dots Modes::dots(std::string_view key) const {
  const auto found = distances_.find(key);
  return found == distances_.end() ? 0 : found->second.dots(dpi());
}

std::string_view Modes::choice(std::string_view key) const {
  const auto found = choices_.find(key);
  return found == choices_.end() ? std::string_view() : found->second;
}

// The factory's value is not published; the manual's examples use 600.
int Modes::dpi() const { return parse_int(choice("LR,R")).value_or(600); }

Millimetres Modes::label_side(std::string_view key, std::string_view side, Millimetres least,
                              Millimetres most, std::optional<Millimetres> loaded,
                              bool must_match) const {
  const auto found = distances_.find(key);
  if (found == distances_.end()) {
    if (!loaded) throw Error("the label ", side, " was never set (^S(C", key, ")");
    return *loaded;
  }
  const Millimetres value = found->second;
  if ((value.value < least.value && !value.matches(least)) ||
      (value.value > most.value && !value.matches(most))) {
    throw Error("the label ", side, " of ", value.value, " mm is not from ", least.value, " to ",
                most.value, " mm");
  }
  if (loaded && must_match && !value.matches(*loaded)) {
    throw Error("the label ", side, " is set to ", value.value, " mm but the loaded paper's is ",
                loaded->value, " mm");
  }
  return value;
}

LabelShape Modes::label_shape() const {
  // The pairs are in the table of ^MU.
  const int print_dpi = parse_int(choice("LR,P")).value_or(600);
  if (print_dpi % dpi() != 0 || (print_dpi == 200 && choice("LR,Z") != "200")) {
    throw Error("rendering at ", dpi(), " dpi cannot be printed at ", print_dpi, " dpi");
  }
  const bool die_cut = loaded_ && loaded_->form == Form::label && choice("LM,D") != "N";
  const Millimetres width =
      label_side("LS,P", "width", sizes_.min_width, head_width_,
                 loaded_ ? std::optional(loaded_->width) : std::nullopt, true);
  const Millimetres length =
      label_side("LS,L", "length", sizes_.min_length, sizes_.max_length,
                 loaded_ ? std::optional(loaded_->length) : std::nullopt, die_cut);
  const Size size{width.dots(dpi()), length.dots(dpi())};
  const Rect area{dots("LW,L"), dots("LW,T"), size.width - dots("LW,L") - dots("LW,R"),
                  size.height - dots("LW,T") - dots("LW,B")};
  if (area.empty()) throw Error("the margins leave no print area");
  return {dpi(), size, area};
}

}  // namespace platen::colorworks
