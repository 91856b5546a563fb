#include <algorithm>

#include "base/error.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

using Body = void (*)(void**);

std::vector<CMUnitTest>& all_tests() {
  static std::vector<CMUnitTest> tests;
  return tests;
}

void fail_at(const std::string& message, const char* file, int line) {
  print_error("%s\n", message.c_str());
  _fail(file, line);
}

// An exception must not unwind through cmocka's C frames.
void run_catching(void** state) {
  std::string escaped;
  try {
    reinterpret_cast<Body> (*state)(nullptr);
    return;
  } catch (const std::exception& error) {
    escaped = error.what();
  }
  fail_at("Unexpected exception: " + escaped, __FILE__, __LINE__);
}

}  // namespace

bool add_test(const char* name, Body body) {
  all_tests().push_back({name, run_catching, nullptr, nullptr, reinterpret_cast<void*>(body)});
  return true;
}

void check_text(std::string_view actual, std::string_view expected, const char* file, int line) {
  if (actual != expected) fail_at(concat('"', actual, "\" != \"", expected, '"'), file, line);
}

void check_bytes(ByteView actual, ByteView expected, const char* file, int line) {
  const auto [left, right] =
      std::mismatch(actual.begin(), actual.end(), expected.begin(), expected.end());
  if (left == actual.end() && right == expected.end()) return;
  const auto offset = static_cast<std::size_t>(left - actual.begin());
  const auto excerpt = [offset](ByteView bytes) {
    return to_hex(bytes.subspan(offset, std::min<std::size_t>(24, bytes.size() - offset)));
  };
  fail_at(concat("From byte ", offset, ": [", excerpt(actual), "] != [", excerpt(expected), "]"),
          file, line);
}

void check_error(const std::function<void()>& statement, std::string_view words, const char* file,
                 int line) {
  std::string message = "(no error)";
  try {
    statement();
  } catch (const Error& error) {
    message = error.what();
    if (message.find(words) != std::string::npos) return;
  }
  fail_at(concat("Expected an error with \"", words, "\", got: ", message), file, line);
}

}  // namespace platen::test

int main(int argc, char** argv) {
  if (argc > 1) cmocka_set_test_filter(argv[1]);
  const std::vector<CMUnitTest>& tests = platen::test::all_tests();
  return _cmocka_run_group_tests(argv[0], tests.data(), tests.size(), nullptr, nullptr) == 0 ? 0
                                                                                             : 1;
}
