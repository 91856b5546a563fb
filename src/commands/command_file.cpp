#include "commands/command_file.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/registry.hpp"

namespace platen::commands {
namespace {

// Each is kept in memory until the whole file is known to be good, and may cost paper or ink.
constexpr std::size_t kMostCommands = 100;

constexpr Name kNames[] = {
    {Verb::status, "ReportStatus", "status"},
    {Verb::levels, "ReportLevels", "levels"},
    {Verb::test_page, "PrintSelfTestPage", "test-page"},
    {Verb::configure, "AutoConfigure", "configure"},
    {Verb::clean, "Clean", "clean"},
    {Verb::feed, "com.platen.Feed", "feed"},
    {Verb::cut, "com.platen.Cut", "cut"},
    {Verb::open_drawer, "com.platen.OpenDrawer", "open-drawer"},
};

std::vector<std::string> words_of(std::string line) {
  std::replace_if(
      line.begin(), line.end(), [](char c) { return c == '\t' || c == '\r'; }, ' ');
  std::vector<std::string> words = split(line, ' ');
  std::erase(words, "");
  return words;
}

const Name& find_name(const Model& model, std::string_view word) {
  const std::string offer = concat("; it takes ", declared_commands(model));
  std::vector<std::string> known;
  for (const Name& name : kNames) {
    known.emplace_back(name.in_file);
    if (!equal_ignoring_case(word, name.in_file)) continue;
    if (takes(model, name.verb)) return name;
    throw Error("The ", model.product, " cannot do ", name.in_file, offer);
  }
  constexpr std::size_t longest_shown = 60;
  word = word.substr(0, longest_shown);
  const std::string hint = suggestion(word, known);
  throw Error("The ", model.product, " has no command \"", word, '"', hint.empty() ? offer : hint);
}

Request read_request(const Model& model, const std::vector<std::string>& words) {
  const Name& name = find_name(model, words.front());
  const std::string argument = join({words.begin() + 1, words.end()}, " ");
  if (argument.empty()) return {name.verb};
  if (name.verb == Verb::open_drawer) {
    if (argument == "2" || argument == "5") return {name.verb, parse_int(argument)};
    throw Error("The drawer is on pin 2 or 5, not \"", argument, '"');
  }
  if (name.verb == Verb::clean) {
    if (equal_ignoring_case(argument, "all")) return {name.verb};
    throw Error("The ", model.product, " cleans all its colours at once: use \"Clean all\"");
  }
  throw Error(name.in_file, " takes no argument, but has \"", argument, '"');
}

}  // namespace

std::span<const Name> all_names() { return kNames; }

const Name& name_of(Verb verb) {
  return *std::find_if(std::begin(kNames), std::end(kNames),
                       [verb](const Name& name) { return name.verb == verb; });
}

Upkeep upkeep_of(const Model& model) {
  return model.family->upkeep != nullptr ? model.family->upkeep(model) : Upkeep{};
}

bool takes(const Model& model, Verb verb) {
  const Upkeep upkeep = upkeep_of(model);
  switch (verb) {
    case Verb::status:
    case Verb::test_page:
      return true;
    case Verb::levels:
      return upkeep.reports_levels;
    case Verb::configure:
      return upkeep.reports_stock;
    case Verb::clean:
      return upkeep.clean != nullptr;
    case Verb::feed:
      return upkeep.feed != nullptr;
    case Verb::cut:
      return upkeep.cut != nullptr;
    case Verb::open_drawer:
      return upkeep.open_drawer != nullptr;
  }
  return false;
}

std::string declared_commands(const Model& model) {
  std::vector<std::string> names;
  for (const Name& name : kNames) {
    if (takes(model, name.verb)) names.emplace_back(name.in_file);
  }
  return join(names, " ");
}

std::vector<Request> read_command_file(const Model& model, std::string_view text) {
  std::vector<Request> requests;
  for (const std::string& line : split(text, '\n')) {
    const std::vector<std::string> words = words_of(line);
    if (words.empty() || words.front().starts_with('#')) continue;
    if (requests.size() == kMostCommands) {
      throw Error("The command file has more than ", kMostCommands, " commands");
    }
    requests.push_back(read_request(model, words));
  }
  if (requests.empty()) throw Error("The command file has no command");
  return requests;
}

std::string command_file(Verb verb, std::string_view argument) {
  if (verb == Verb::clean && argument.empty()) argument = "all";
  return concat(kFirstLine, '\n', name_of(verb).in_file, argument.empty() ? "" : " ",
                one_line(argument), '\n');
}

}  // namespace platen::commands
