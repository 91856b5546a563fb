#pragma once

#include <map>
#include <optional>

#include "base/error.hpp"

namespace platen {

// SCHEME://HOST[:PORT][?NAME=VALUE&...] or SCHEME:/PATH[?NAME=VALUE&...], with escapes decoded.
struct DeviceUri {
  // Throws Error if the text is of neither form.
  explicit DeviceUri(std::string_view uri);

  std::optional<std::string> parameter(const std::string& name) const;

  // These return nothing for an absent parameter, and throw Error for a bad value.
  std::optional<int> number(const std::string& name, int least, int most) const;
  std::optional<std::string> choice(const std::string& name,
                                    const std::vector<std::string>& choices) const;
  std::optional<bool> flag(const std::string& name) const;

  // Throws Error for a parameter other than `names` and "model".
  void allow_only(std::vector<std::string> names) const;

  // Throws an Error that names this URI.
  [[noreturn]] void refuse(std::string_view remedy) const;

  std::string address;  // the text before the parameters, which may hold a secret
  std::string scheme;
  std::string host;  // an IPv6 address is without its brackets
  std::optional<int> port;
  std::string path;
  std::map<std::string, std::string> parameters;
};

// `path` as it is written in a URI.
std::string percent_encoded(std::string_view path);

}  // namespace platen
