#include "printers/settings.hpp"

#include "base/error.hpp"
#include "printers/model.hpp"

namespace platen {
namespace {

std::string valid_choice(const Option& option, std::string_view value) {
  for (const Choice& choice : option.choices) {
    if (equal_ignoring_case(choice.keyword, value)) return choice.keyword;
  }
  throw Error(option.keyword, " cannot be \"", value, "\"; choose one of ",
              join(keywords_of(option.choices), ", "));
}

}  // namespace

Settings::Settings(const Model& model, const OptionValues& values) {
  for (const Option& option : model.options) {
    std::string_view value = option.default_choice;
    for (const auto& [keyword, given] : values) {
      if (equal_ignoring_case(keyword, option.keyword)) value = given;
    }
    chosen_.emplace_back(option.keyword, valid_choice(option, value));
  }
  for (const Conflict& conflict : model.conflicts) {
    if (is(conflict.option, conflict.choice) && is(conflict.other_option, conflict.other_choice)) {
      throw Error("The ", model.product, " cannot combine ", conflict.option, "=", conflict.choice,
                  " with ", conflict.other_option, "=", conflict.other_choice);
    }
  }
}

std::string_view Settings::choice(std::string_view option) const {
  for (const auto& [keyword, value] : chosen_) {
    if (keyword == option) return value;
  }
  return {};
}

}  // namespace platen
