#pragma once

#include <string>
#include <vector>

namespace platen {

struct Choice {
  std::string keyword;
  std::string label;
  // The resolution at which CUPS is to render documents under this choice; 0 leaves it alone.
  int render_dpi = 0;
};

// One pick-one option of the print dialog.
struct Option {
  std::string keyword;
  std::string label;
  std::vector<Choice> choices;
  std::string default_choice;
  // Describes the printer and not the job.
  bool installable = false;
};

// Two choices that the printer does not accept together.
struct Conflict {
  std::string option;
  std::string choice;
  std::string other_option;
  std::string other_choice;
};

template <typename Item>
std::vector<std::string> keywords_of(const std::vector<Item>& items) {
  std::vector<std::string> keywords;
  keywords.reserve(items.size());
  for (const Item& item : items) keywords.push_back(item.keyword);
  return keywords;
}

}  // namespace platen
