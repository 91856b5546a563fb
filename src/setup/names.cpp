#include "setup/names.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/registry.hpp"

namespace platen::setup {
namespace {

constexpr std::size_t kLongestQueueName = 127;

}  // namespace

const Model* model_named(std::string_view text) {
  for (const std::string& word : split(text, ' ')) {
    for (const Model& model : all_models()) {
      const auto usual_name = model.family->identification->usual_name;
      if (equal_ignoring_case(usual_name != nullptr ? usual_name(word) : word, model.product))
        return &model;
    }
  }
  return nullptr;
}

std::string product_in_device_id(std::string_view device_id) {
  for (const std::string& field : split(device_id, ';')) {
    const std::size_t colon = field.find(':');
    if (colon == std::string::npos) continue;
    const std::size_t start = field.find_first_not_of(' ');
    const std::string key = field.substr(start, colon - start);
    if (equal_ignoring_case(key, "MDL") || equal_ignoring_case(key, "MODEL")) {
      return field.substr(std::min(field.find_first_not_of(' ', colon + 1), field.size()));
    }
  }
  return "";
}

void check_queue_name(std::string_view name) {
  if (name.empty() || name.size() > kLongestQueueName || one_line(name) != name ||
      name.find_first_of(" /\\?'\"#@") != std::string_view::npos) {
    throw Error("\"", name, "\" cannot name a queue: use 1 to ", kLongestQueueName,
                " characters, without spaces, quotes or any of / \\ ? # @");
  }
}

}  // namespace platen::setup
