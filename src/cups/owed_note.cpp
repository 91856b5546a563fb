#include "cups/owed_note.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "job/limits.hpp"
#include "os/environment.hpp"
#include "os/file.hpp"

namespace platen::cups {

// Queues that differ only in their parameters share a printer, but for the serial number of usb:.
OwedNote::OwedNote(std::string_view device_uri) {
  if (!device_uri.starts_with("usb:")) device_uri = device_uri.substr(0, device_uri.find('?'));
  const ByteView address = as_bytes(device_uri);
  path_ = concat(environment_value("TMPDIR", "/tmp"), "/platen-owed-",
                 crc32(0, address.data(), static_cast<uInt>(address.size())));
}

std::size_t OwedNote::read() const {
  const Descriptor file(open(path_.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
  struct stat facts {};
  if (!file || fstat(file.get(), &facts) != 0) return 0;
  if (!S_ISREG(facts.st_mode) || facts.st_uid != geteuid()) return 0;
  std::array<char, 16> digits{};
  if (::read(file.get(), digits.data(), digits.size() - 1) <= 0) return 0;
  return std::min<std::size_t>(std::max(parse_int(digits.data()).value_or(0), 0),
                               kMostCommandBytes);
}

bool OwedNote::write(std::size_t owed) const {
  unlink(path_.c_str());
  if (owed == 0) return true;
  const Descriptor file(open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
  const std::string digits = concat(owed);
  return file && ::write(file.get(), digits.data(), digits.size()) == std::ssize(digits);
}

}  // namespace platen::cups
