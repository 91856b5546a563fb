#include "printers/registry.hpp"

#include <array>

#include "base/error.hpp"
#include "printers/b_sp2d/dialogue.hpp"
#include "printers/b_sp2d/identity.hpp"
#include "printers/b_sp2d/models.hpp"
#include "printers/b_sp2d/parser/parser.hpp"
#include "printers/b_sp2d/parser/recogniser.hpp"
#include "printers/b_sp2d/upkeep.hpp"
#include "printers/brother/identity.hpp"
#include "printers/brother_pj/dialogue.hpp"
#include "printers/brother_pj/models.hpp"
#include "printers/brother_pj/parser/parser.hpp"
#include "printers/brother_pj/parser/recogniser.hpp"
#include "printers/brother_ql/dialogue.hpp"
#include "printers/brother_ql/models.hpp"
#include "printers/brother_ql/parser/parser.hpp"
#include "printers/brother_ql/parser/recogniser.hpp"
#include "printers/brother_ql/upkeep.hpp"
#include "printers/colorworks/dialogue.hpp"
#include "printers/colorworks/identity.hpp"
#include "printers/colorworks/models.hpp"
#include "printers/colorworks/parser/parser.hpp"
#include "printers/colorworks/parser/recogniser.hpp"
#include "printers/colorworks/upkeep.hpp"
#include "printers/image_options.hpp"
#include "printers/pp7mx/dialogue.hpp"
#include "printers/pp7mx/identity.hpp"
#include "printers/pp7mx/models.hpp"
#include "printers/pp7mx/parser/parser.hpp"
#include "printers/pp7mx/parser/recogniser.hpp"
#include "printers/pp7mx/upkeep.hpp"

namespace platen {
namespace {

// The 12 x 24 dots of a receipt printer's own font, at 203 dpi.
constexpr TextStyle kReceiptText{203.0 / 12, 203.0 / 24};
constexpr TextStyle kLabelText{12, 6};
constexpr TextStyle kBorderlessText{12, 6, 2_mm};
constexpr TextStyle kTypewriterText{10, 6};

constexpr std::array kFamilies{
    Family{"brother-ql", brother_ql::models, brother_ql::make_parser, brother_ql::make_dialogue,
           brother_ql::recognise, "Brother QL ESC/P or Raster", kLabelText,
           &brother::kIdentification, brother_ql::upkeep},
    Family{"brother-pj", brother_pj::models, brother_pj::make_parser, brother_pj::make_dialogue,
           brother_pj::recognise, "PocketJet ESC/P or Raster", kTypewriterText,
           &brother::kIdentification},
    Family{"pp7mx", pp7mx::models, pp7mx::make_parser, pp7mx::make_dialogue, pp7mx::recognise,
           "ESC/POS", kReceiptText, &pp7mx::kIdentification, pp7mx::upkeep},
    Family{"colorworks", colorworks::models, colorworks::make_parser, colorworks::make_dialogue,
           colorworks::recognise, "ESC/Label or ZPL", kBorderlessText, &colorworks::kIdentification,
           colorworks::upkeep},
    Family{"b-sp2d", b_sp2d::models, b_sp2d::make_parser, b_sp2d::make_dialogue, b_sp2d::recognise,
           "TPCL", kReceiptText, &b_sp2d::kIdentification, b_sp2d::upkeep},
};

std::vector<Model> read_catalogue() {
  std::vector<Model> models;
  for (const Family& family : kFamilies) {
    for (Model& model : family.models()) {
      model.family = &family;
      for (Option& option : image_options(model)) model.options.push_back(std::move(option));
      models.push_back(std::move(model));
    }
  }
  return models;
}

}  // namespace

const std::vector<Model>& all_models() {
  static const std::vector<Model> models = read_catalogue();
  return models;
}

const Family* find_language(ByteView file, const Family& preferred) {
  Likeness best = preferred.recognise(file);
  const Family* found = best == Likeness::none ? nullptr : &preferred;
  for (const Family& family : kFamilies) {
    if (best == Likeness::certain || &family == &preferred) continue;
    if (const Likeness likeness = family.recognise(file); likeness > best) {
      best = likeness;
      found = &family;
    }
  }
  return found;
}

const Model& find_model(std::string_view name) {
  std::vector<std::string> names;
  for (const Model& model : all_models()) {
    if (equal_ignoring_case(model.name, name)) return model;
    names.push_back(model.name);
  }
  const std::string hint = suggestion(name, names);
  throw Error("There is no model \"", name, '"', hint.empty() ? "; see `platen models`" : hint);
}

}  // namespace platen
