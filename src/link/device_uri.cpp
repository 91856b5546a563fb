#include "link/device_uri.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "base/bytes.hpp"

namespace platen {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::string lower_case(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

std::string decoded(const DeviceUri& uri, std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    Byte byte = static_cast<Byte>(text[i]);
    if (byte == '%') {
      const std::string_view digits = text.substr(i + 1, 2);
      const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr;
      if (end - digits.data() != 2 || byte == 0) {
        uri.refuse("a % must be followed by two hex digits; write %25 for the sign itself");
      }
      i += 2;
    }
    plain += static_cast<char>(byte);
  }
  return plain;
}

// CUPS writes an address with a zone as [v1.fe80::1+eth0], and RFC 6874 as [fe80::1%25eth0].
std::string ipv6_address(std::string text) {
  if (text.starts_with("v1.")) text.erase(0, 3);
  std::replace(text.begin(), text.end(), '+', '%');
  return text;
}

void read_authority(DeviceUri& uri, std::string_view text) {
  if (text.starts_with('[')) {
    const std::size_t end = text.find(']');
    if (end == kNowhere) uri.refuse("close the IPv6 address with ]");
    uri.host = ipv6_address(decoded(uri, text.substr(1, end - 1)));
    text.remove_prefix(end + 1);
  } else {
    if (std::count(text.begin(), text.end(), ':') > 1) {
      uri.refuse("put an IPv6 address in brackets, and write a Bluetooth address with hyphens");
    }
    const std::size_t end = std::min(text.find(':'), text.size());
    uri.host = decoded(uri, text.substr(0, end));
    text.remove_prefix(end);
  }
  if (text.empty()) return;
  uri.port = text.starts_with(':') ? parse_int(text.substr(1)) : std::nullopt;
  if (!uri.port || *uri.port < 1 || *uri.port > 65535) {
    uri.refuse("the port must be a number from 1 to 65535");
  }
}

void read_parameters(DeviceUri& uri, std::string query) {
  std::replace(query.begin(), query.end(), '+', '&');
  for (const std::string& pair : split(query, '&')) {
    if (pair.empty()) continue;
    const std::size_t equals = pair.find('=');
    const std::string name = lower_case(decoded(uri, pair.substr(0, equals)));
    const std::string value = equals == kNowhere ? "" : decoded(uri, pair.substr(equals + 1));
    if (!uri.parameters.emplace(name, value).second) uri.refuse(concat("give ", name, " once"));
  }
}

}  // namespace

DeviceUri::DeviceUri(std::string_view uri) : address(uri.substr(0, uri.find('?'))) {
  const std::size_t colon = address.find(':');
  if (colon == kNowhere || colon == 0) {
    refuse("begin it with a scheme, as in platen-tcp://HOST or platen-serial:/dev/ttyUSB0");
  }
  scheme = lower_case(address.substr(0, colon));
  std::string_view rest = std::string_view(address).substr(colon + 1);
  if (rest.starts_with("//")) {
    const std::size_t end = std::min(rest.find('/', 2), rest.size());
    read_authority(*this, rest.substr(2, end - 2));
    rest.remove_prefix(end);
  }
  if (rest != "/") path = decoded(*this, rest);
  if (address.size() < uri.size()) {
    read_parameters(*this, std::string(uri.substr(address.size() + 1)));
  }
}

std::optional<std::string> DeviceUri::parameter(const std::string& name) const {
  const auto found = parameters.find(name);
  if (found == parameters.end()) return std::nullopt;
  return found->second;
}

std::optional<int> DeviceUri::number(const std::string& name, int least, int most) const {
  const std::optional<std::string> text = parameter(name);
  if (!text) return std::nullopt;
  const std::optional<int> value = parse_int(*text);
  if (!value || *value < least || *value > most) {
    refuse(concat(name, " cannot be \"", *text, "\"; use a number from ", least, " to ", most));
  }
  return value;
}

std::optional<std::string> DeviceUri::choice(const std::string& name,
                                             const std::vector<std::string>& choices) const {
  const std::optional<std::string> text = parameter(name);
  if (!text) return std::nullopt;
  for (const std::string& candidate : choices) {
    if (equal_ignoring_case(*text, candidate)) return candidate;
  }
  refuse(concat(name, " cannot be \"", *text, "\"; use ", join(choices, ", ")));
}

std::optional<bool> DeviceUri::flag(const std::string& name) const {
  if (parameter(name) == "") return true;
  const auto word = choice(name, {"true", "false", "yes", "no", "on", "off"});
  if (!word) return std::nullopt;
  return word == "true" || word == "yes" || word == "on";
}

void DeviceUri::allow_only(std::vector<std::string> names) const {
  names.emplace_back("model");
  for (const auto& given : parameters) {
    if (std::find(names.begin(), names.end(), given.first) != names.end()) continue;
    refuse(concat("it has no parameter \"", given.first, "\"; use ", join(names, ", ")));
  }
}

void DeviceUri::refuse(std::string_view remedy) const {
  throw Error("Bad device URI \"", address, "\": ", remedy);
}

std::string percent_encoded(std::string_view path) {
  std::string text;
  for (const Byte byte : as_bytes(path)) {
    const char c = static_cast<char>(byte);
    const bool plain = std::isalnum(byte) != 0 || std::string_view("/-_.:").find(c) != kNowhere;
    text += plain ? concat(c) : concat('%', to_hex({&byte, 1}));
  }
  return text;
}

}  // namespace platen
