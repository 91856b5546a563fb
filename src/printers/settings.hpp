#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace platen {

struct Model;

using OptionValues = std::vector<std::pair<std::string, std::string>>;

// A valid choice for every option of a model.
class Settings {
 public:
  // The defaults, overridden by `values`. Keywords that the model lacks are ignored, since CUPS
  // passes its own. Throws Error for a choice that the option lacks, or for a conflict.
  explicit Settings(const Model& model, const OptionValues& values = {});

  // The chosen keyword as the catalogue spells it; empty if the model lacks the option.
  std::string_view choice(std::string_view option) const;
  bool is(std::string_view option, std::string_view keyword) const {
    return choice(option) == keyword;
  }

 private:
  OptionValues chosen_;
};

}  // namespace platen
