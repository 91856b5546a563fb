#pragma once

#include <map>
#include <string>
#include <string_view>

namespace platen {

// The print dialog's texts in one language.
class Translation {
 public:
  // `po` is the text of a gettext catalogue without plurals or contexts. Throws Error for others.
  Translation(std::string language, std::string_view po);

  const std::string& language() const { return language_; }

  // The entry for `english`, or else for `english` with a # in place of each number. Throws Error
  // if there is neither, or if a PPD cannot hold the result.
  std::string of(std::string_view english) const;

 private:
  const std::string& entry(const std::string& key) const;
  std::string from_pattern(std::string_view english) const;

  std::string language_;
  std::map<std::string, std::string> entries_;
};

}  // namespace platen
