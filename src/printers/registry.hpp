#pragma once

#include "printers/dialogue.hpp"
#include "printers/model.hpp"
#include "printers/parser.hpp"

namespace platen {

struct Family {
  std::string_view name;
  std::vector<Model> (*models)();
  std::unique_ptr<Parser> (*make_parser)();
  std::unique_ptr<Dialogue> (*make_dialogue)(const DialogueSetup&);
};

// The catalogue, with the image options that every model has.
const std::vector<Model>& all_models();

// Throws Error for an unknown name.
const Model& find_model(std::string_view name);

}  // namespace platen
