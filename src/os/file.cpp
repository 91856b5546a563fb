#include "os/file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "base/error.hpp"
#include "os/cancel.hpp"

namespace platen {

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

std::string system_error_text() { return std::strerror(errno); }

Descriptor open_to_read(const std::string& path) {
  Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file) throw Error("Cannot open ", path, ": ", system_error_text());
  return file;
}

Descriptor create_file(const std::string& path) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (!file) throw Error("Cannot create ", path, ": ", system_error_text());
  return file;
}

Bytes read_file(const std::string& path) { return read_all(open_to_read(path).get(), path); }

void write_file(const std::string& path, ByteView bytes) {
  write_all(create_file(path).get(), bytes, path);
}

Descriptor temporary_file() {
  const char* folder = std::getenv("TMPDIR");
  std::string path = concat(folder != nullptr ? folder : "/tmp", "/platen-XXXXXX");
  Descriptor file(mkstemp(path.data()));
  if (!file) throw Error("Cannot create ", path, ": ", system_error_text());
  unlink(path.c_str());
  return file;
}

void widen_pipe([[maybe_unused]] int descriptor) {
#ifdef F_SETPIPE_SZ
  fcntl(descriptor, F_SETPIPE_SZ, 1 << 20);
#endif
}

std::size_t read_some(int descriptor, std::span<Byte> buffer, std::string_view what) {
  while (true) {
    if (cancel_requested()) throw Cancelled();
    const ssize_t count = read(descriptor, buffer.data(), buffer.size());
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR) throw Error("Cannot read ", what, ": ", system_error_text());
  }
}

Bytes read_all(int descriptor, std::string_view what) {
  Bytes all;
  Bytes buffer(1 << 16);
  while (const std::size_t count = read_some(descriptor, buffer, what)) {
    append(all, ByteView(buffer).first(count));
  }
  return all;
}

void write_all(int descriptor, ByteView bytes, std::string_view what) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) throw Error("Cannot write ", what, ": ", system_error_text());
    if (count > 0) bytes = bytes.subspan(static_cast<std::size_t>(count));
  }
}

}  // namespace platen
