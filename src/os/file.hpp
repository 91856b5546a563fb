#pragma once

#include <string>
#include <utility>

#include "base/bytes.hpp"

namespace platen {

// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

// The text for errno.
std::string system_error_text();

// These throw an Error that names the file.
Descriptor open_to_read(const std::string& path);
Descriptor create_file(const std::string& path);
Bytes read_file(const std::string& path);
void write_file(const std::string& path, ByteView bytes);

// An open file under TMPDIR that has no name.
Descriptor temporary_file();

// Lets the writer of a pipe run a megabyte ahead, on Linux. Other files are left as they are.
void widen_pipe(int descriptor);

// Returns 0 at the end of the file. Throws Cancelled if a cancel interrupts the wait.
std::size_t read_some(int descriptor, std::span<Byte> buffer, std::string_view what);
Bytes read_all(int descriptor, std::string_view what);
void write_all(int descriptor, ByteView bytes, std::string_view what);

}  // namespace platen
