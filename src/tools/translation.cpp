#include "tools/translation.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace platen {
namespace {

constexpr std::size_t kLongestText = 80;  // in bytes, as libcups keeps it
constexpr std::string_view kDigits = "0123456789";

bool is_digit(std::string_view text, std::size_t at) {
  return at < text.size() && kDigits.find(text[at]) != std::string_view::npos;
}

}  // namespace

Translation::Translation(std::string language, std::string_view po)
    : language_(std::move(language)) {
  std::string key;
  std::string* open = nullptr;  // what a string on the next line would continue
  for (const std::string& line : split(po, '\n')) {
    if (line.empty() || line.starts_with('#')) continue;
    if (line.starts_with("msgid \"")) {
      key.clear();
      open = &key;
    } else if (line.starts_with("msgstr \"")) {
      const auto [place, is_new] = entries_.try_emplace(key);
      if (!is_new) throw Error(language_, ".po has \"", key, "\" twice");
      open = &place->second;
    } else if (!line.starts_with('"')) {
      open = nullptr;
    }
    const std::size_t start = line.find('"') + 1;
    if (open == nullptr || start == line.size() || !line.ends_with('"')) {
      throw Error(language_, ".po has a line that is not understood: ", line);
    }
    *open += line.substr(start, line.size() - start - 1);
  }
}

const std::string& Translation::entry(const std::string& key) const {
  const auto found = entries_.find(key);
  if (found == entries_.end() || found->second.empty()) {
    throw Error(language_, ".po has no translation of \"", key, '"');
  }
  return found->second;
}

std::string Translation::from_pattern(std::string_view english) const {
  std::string pattern;
  std::vector<std::string> numbers;
  for (std::size_t at = 0; at < english.size(); ++at) {
    if (!is_digit(english, at)) {
      pattern += english[at];
      continue;
    }
    pattern += '#';
    std::string& number = numbers.emplace_back(1, english[at]);
    while (is_digit(english, at + 1) || (is_digit(english, at + 2) && english[at + 1] == '.')) {
      // The entry for "#.#" gives the decimal mark.
      number += english[++at] == '.' ? entry("#.#").at(1) : english[at];
    }
  }
  const std::string& translated = entry(pattern);
  if (std::count(translated.begin(), translated.end(), '#') != std::ssize(numbers)) {
    throw Error(language_, ".po must keep every # of \"", pattern, '"');
  }
  std::string text;
  auto number = numbers.begin();
  for (const char c : translated) text += c == '#' ? *number++ : to_text(c);
  return text;
}

std::string Translation::of(std::string_view english) const {
  const std::string key(english);
  std::string text = entries_.contains(key) ? entry(key) : from_pattern(english);
  if (text.size() > kLongestText || text.find_first_of(":<\"\\$") != std::string::npos) {
    throw Error(language_, ".po: the translation of \"", english, "\" must fit in ", kLongestText,
                " bytes and have none of : < \" \\ $");
  }
  return text;
}

}  // namespace platen
