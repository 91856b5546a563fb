#include "input.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace platen::fuzz {
namespace {

std::vector<std::vector<const Model*>> models_by_family() {
  std::vector<std::vector<const Model*>> families;
  for (const Model& model : all_models()) {
    if (families.empty() || families.back().front()->family != model.family) {
      families.emplace_back();
    }
    families.back().push_back(&model);
  }
  return families;
}

}  // namespace

Byte Input::byte() {
  if (empty()) return 0;
  const Byte first = unread_.front();
  unread_ = unread_.subspan(1);
  return first;
}

Bytes Input::take(std::size_t count) {
  const ByteView taken = unread_.first(std::min(count, unread_.size()));
  unread_ = unread_.subspan(taken.size());
  return {taken.begin(), taken.end()};
}

std::string Input::line() {
  std::string text(as_text(take(as_text(unread_).find('\n'))));
  byte();
  return text;
}

const Model& Input::model() {
  static const auto families = models_by_family();
  return *one_of(one_of(families));
}

Settings Input::settings(const Model& model) {
  OptionValues values;
  for (int left = below(8); left > 0; --left) {
    const Option& option = one_of(model.options);
    values.emplace_back(option.keyword, one_of(option.choices).keyword);
  }
  return Settings(model, values);
}

void Input::garble(Bytes& message) {
  const auto place = [&] { return below(message.size() + 1); };
  switch (below(8)) {
    case 1:
      message = piece();
      break;
    case 2:
      message.resize(place());
      break;
    case 3:
      if (const std::size_t at = place(); at < message.size()) message[at] = byte();
      garble(message);
      break;
    case 4: {
      const int at = place();
      const Bytes more = piece();
      message.insert(message.begin() + at, more.begin(), more.end());
      break;
    }
    case 5:
      message.resize(place());
      append(message, piece());
      break;
    default:
      break;
  }
  message.shrink_to_fit();
}

void require(bool holds, std::string_view what) {
  if (holds) return;
  std::fprintf(stderr, "ERROR: Not so: %s\n", std::string(what).c_str());
  std::abort();
}

}  // namespace platen::fuzz

extern "C" int LLVMFuzzerTestOneInput(const platen::Byte* data, std::size_t size) {
  platen::fuzz::Input input({data, size});
  try {
    platen::fuzz::run(input);
  } catch (const platen::Error& error) {
    platen::fuzz::require(*error.what() != '\0', "an error names its cause");
  } catch (const platen::fuzz::Enough&) {
    return 0;
  }
  return 0;
}

// See meson.build.
extern "C" __attribute__((no_sanitize("coverage"))) void ignore_comparison() {}
