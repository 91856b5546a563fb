#pragma once

#include <functional>
#include <string_view>

#include "base/bytes.hpp"

// cmocka needs these first, and its macros clash with C++ headers: include this file last.
// clang-format off
#include <csetjmp>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
extern "C" {
#include <cmocka.h>
}
// clang-format on

// Defines a cmocka test and adds it to the program. A program's one argument filters by name.
#define TEST(name)                                                        \
  static void name(void**);                                               \
  static const bool name##_added = ::platen::test::add_test(#name, name); \
  static void name(void**)

// Like assert_string_equal and assert_memory_equal, for C++ values.
#define assert_text_equal(actual, expected) \
  ::platen::test::check_text(actual, expected, __FILE__, __LINE__)
#define assert_bytes_equal(actual, expected) \
  ::platen::test::check_bytes(actual, expected, __FILE__, __LINE__)

// The statement must throw an Error whose message holds `words`.
#define assert_error(statement, words) \
  ::platen::test::check_error([&] { statement; }, words, __FILE__, __LINE__)

namespace platen::test {

bool add_test(const char* name, void (*body)(void**));
void check_text(std::string_view actual, std::string_view expected, const char* file, int line);
void check_bytes(ByteView actual, ByteView expected, const char* file, int line);
void check_error(const std::function<void()>& statement, std::string_view words, const char* file,
                 int line);

}  // namespace platen::test
