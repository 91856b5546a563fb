#include "tools/serving/serial_line.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "base/error.hpp"
#include "tools/serving/port.hpp"

namespace platen::serving {
namespace {

constexpr std::size_t kLongestRead = 65536;

// With the start and stop bits.
double bits_a_byte(Parity parity) { return parity == Parity::none ? 10 : 11; }

void require(bool success) {
  if (!success) throw Error("Cannot make a pseudo-terminal: ", system_error_text());
}

}  // namespace

SerialLine::SerialLine(const SerialSettings& settings, Instant now)
    : settings_(settings),
      byte_time_(1e6 * bits_a_byte(settings.parity) / settings.baud),
      read_until_(now),
      master_(posix_openpt(O_RDWR | O_NOCTTY)) {
  require(master_ && grantpt(master_.get()) == 0 && unlockpt(master_.get()) == 0);
  const char* name = ptsname(master_.get());
  if (name == nullptr) throw Error("The pseudo-terminal has no name: ", system_error_text());
  path_ = name;
  slave_ = Descriptor(open(name, O_RDWR | O_NOCTTY));
  termios modes{};
  require(slave_ && tcgetattr(slave_.get(), &modes) == 0);
  cfmakeraw(&modes);
  // CUPS runs backends as another user.
  require(tcsetattr(slave_.get(), TCSANOW, &modes) == 0 && fchmod(slave_.get(), 0666) == 0);
  set_non_blocking(master_.get());
}

std::size_t SerialLine::bytes_in(Duration time) const {
  return static_cast<std::size_t>(time / byte_time_);
}

void SerialLine::follow_host_speed() {
  termios modes{};
  if (tcgetattr(slave_.get(), &modes) != 0) return;
  constexpr std::pair<speed_t, int> speeds[] = {
      {B9600, 9600}, {B19200, 19200}, {B38400, 38400}, {B57600, 57600}, {B115200, 115200}};
  for (const auto& [code, baud] : speeds) {
    if (cfgetospeed(&modes) == code) settings_.baud = baud;
  }
  byte_time_ = decltype(byte_time_)(1e6 * bits_a_byte(settings_.parity) / settings_.baud);
}

Bytes SerialLine::read(Instant now, std::size_t most) {
  const std::size_t due = bytes_in(now - read_until_);
  Bytes bytes(std::min({due, most, kLongestRead}));
  const ssize_t count = bytes.empty() ? 0 : ::read(master_.get(), bytes.data(), bytes.size());
  bytes.resize(count > 0 ? static_cast<std::size_t>(count) : 0);
  // An idle line saves up no time.
  read_until_ =
      bytes.size() < due
          ? now
          : read_until_ + std::chrono::floor<Duration>(byte_time_ * static_cast<double>(due));
  return bytes;
}

void SerialLine::write(ByteView bytes) const {
  if (bytes.empty() || ::write(master_.get(), bytes.data(), bytes.size()) >= 0) return;
  if (errno != EAGAIN) throw Error("Cannot write to ", path_, ": ", system_error_text());
}

void SerialLine::discard() const { tcflush(master_.get(), TCIFLUSH); }

}  // namespace platen::serving
