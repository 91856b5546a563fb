#include "arguments.hpp"

namespace platen::cli {
namespace {

const Flag& find_flag(std::span<const Flag> flags, std::string_view written) {
  std::vector<std::string> names;
  for (const Flag& flag : flags) {
    names.push_back(concat("--", flag.name));
    if (written == names.back() || written == concat('-', flag.letter)) return flag;
  }
  throw UsageError("Unknown flag ", written, suggestion(written, names));
}

}  // namespace

Arguments::Arguments(std::span<const Flag> flags, std::span<char* const> words) {
  bool flags_ended = false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string_view word = words[i];
    if (flags_ended || word.size() < 2 || word[0] != '-') {
      operands_.emplace_back(word);
      continue;
    }
    flags_ended = word == "--";
    if (flags_ended) continue;
    const bool is_long = word[1] == '-';
    const std::string_view written = word.substr(0, is_long ? word.find('=') : 2);
    const Flag& flag = find_flag(flags, written);
    const bool value_attached = written.size() < word.size();
    if (flag.value.empty()) {
      if (value_attached) throw UsageError(written, " takes no value");
      given_.emplace_back(flag.name, "");
    } else if (value_attached) {
      given_.emplace_back(flag.name, word.substr(written.size() + (is_long ? 1 : 0)));
    } else if (++i < words.size()) {
      given_.emplace_back(flag.name, words[i]);
    } else {
      throw UsageError(written, " needs a ", flag.value);
    }
  }
}

std::vector<std::string> Arguments::values(std::string_view flag) const {
  std::vector<std::string> found;
  for (const auto& [name, text] : given_) {
    if (name == flag) found.push_back(text);
  }
  return found;
}

std::optional<std::string> Arguments::value(std::string_view flag) const {
  const std::vector<std::string> all = values(flag);
  return all.empty() ? std::nullopt : std::optional(all.back());
}

std::string Arguments::required(std::string_view flag) const {
  if (const auto given = value(flag)) return *given;
  throw UsageError("--", flag, " is missing");
}

int Arguments::number(std::string_view flag, int least, int most, int otherwise) const {
  const auto text = value(flag);
  if (!text) return otherwise;
  const auto parsed = parse_int(*text);
  if (parsed && *parsed >= least && *parsed <= most) return *parsed;
  throw UsageError("--", flag, " takes a number from ", least, " to ", most);
}

std::optional<std::string> Arguments::optional_operand(std::string_view name) const {
  if (operands_.size() > 1) throw UsageError("Give only one ", name);
  return operands_.empty() ? std::nullopt : std::optional(operands_.front());
}

std::string Arguments::operand(std::string_view name) const {
  if (const auto given = optional_operand(name)) return *given;
  throw UsageError(name, " is missing");
}

}  // namespace platen::cli
