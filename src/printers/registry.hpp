#pragma once

#include <functional>

#include "printers/dialogue.hpp"
#include "printers/identification.hpp"
#include "printers/model.hpp"
#include "printers/parser.hpp"
#include "printers/recognition.hpp"
#include "printers/upkeep.hpp"

namespace platen {

// How plain text is set, unless the job says otherwise.
struct TextStyle {
  double cpi = 0;
  double lpi = 0;
  Millimetres margin;  // inside the printable area, for printers that reach the paper's edge
};

struct Family {
  std::string_view name;
  std::string_view model_prefix;  // how its models' names usually begin
  std::vector<Model> (*models)();
  std::unique_ptr<Parser> (*make_parser)();
  std::unique_ptr<Dialogue> (*make_dialogue)(const DialogueSetup&);
  Likeness (*recognise)(ByteView file);
  std::string_view language;  // as users know it
  TextStyle text_style;
  const Identification* identification;
  Upkeep (*upkeep)(const Model&) = nullptr;
};

// The family in whose language `file` is, or null. `preferred` wins where several would take it.
const Family* find_language(ByteView file, const Family& preferred);

using ModelList = std::vector<std::reference_wrapper<const Model>>;

// The catalogue, with the image options that every model has. Each model exists once.
ModelList all_models();

// Throws Error for an unknown name.
const Model& find_model(std::string_view name);

}  // namespace platen
