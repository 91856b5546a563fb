#pragma once

#include "base/error.hpp"
#include "printers/colorworks/models.hpp"

namespace platen::test {

// epson("c4000")
inline const Model& epson(std::string_view suffix) {
  static const std::vector<Model> all = colorworks::models();
  for (const Model& model : all) {
    if (model.name == concat("epson-cw-", suffix)) return model;
  }
  throw Error("No model ", suffix);
}

}  // namespace platen::test
