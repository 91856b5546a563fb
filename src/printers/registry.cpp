#include "printers/registry.hpp"

#include <array>
#include <mutex>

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
    Family{"brother-ql", "brother-ql", brother_ql::models, brother_ql::make_parser,
           brother_ql::make_dialogue, brother_ql::recognise, "Brother QL ESC/P or Raster",
           kLabelText, &brother::kIdentification, brother_ql::upkeep},
    Family{"brother-pj", "brother-pj", brother_pj::models, brother_pj::make_parser,
           brother_pj::make_dialogue, brother_pj::recognise, "PocketJet ESC/P or Raster",
           kTypewriterText, &brother::kIdentification},
    Family{"pp7mx", "pinnacle", pp7mx::models, pp7mx::make_parser, pp7mx::make_dialogue,
           pp7mx::recognise, "ESC/POS", kReceiptText, &pp7mx::kIdentification, pp7mx::upkeep},
    Family{"colorworks", "epson", colorworks::models, colorworks::make_parser,
           colorworks::make_dialogue, colorworks::recognise, "ESC/Label or ZPL", kBorderlessText,
           &colorworks::kIdentification, colorworks::upkeep},
    Family{"b-sp2d", "toshiba", b_sp2d::models, b_sp2d::make_parser, b_sp2d::make_dialogue,
           b_sp2d::recognise, "TPCL", kReceiptText, &b_sp2d::kIdentification, b_sp2d::upkeep},
};

const std::vector<Model>& models_of(const Family& family) {
  struct Catalogue {
    std::once_flag read;
    std::vector<Model> models;
  };
  static std::array<Catalogue, kFamilies.size()> catalogues;
  Catalogue& catalogue = catalogues.at(&family - kFamilies.data());
  std::call_once(catalogue.read, [&] {
    catalogue.models = family.models();
    for (Model& model : catalogue.models) {
      model.family = &family;
      for (Option& option : image_options(model)) model.options.push_back(std::move(option));
    }
  });
  return catalogue.models;
}

}  // namespace

ModelList all_models() {
  ModelList models;
  for (const Family& family : kFamilies) {
    for (const Model& model : models_of(family)) models.emplace_back(model);
  }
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
  // Every filter asks this first, and the whole catalogue takes milliseconds to make.
  for (const Family& family : kFamilies) {
    if (!name.starts_with(family.model_prefix)) continue;
    for (const Model& model : models_of(family)) {
      if (model.name == name) return model;
    }
  }
  std::vector<std::string> names;
  for (const Model& model : all_models()) {
    if (equal_ignoring_case(model.name, name)) return model;
    names.push_back(model.name);
  }
  const std::string hint = suggestion(name, names);
  throw Error("There is no model \"", name, '"', hint.empty() ? "; see `platen models`" : hint);
}

}  // namespace platen
