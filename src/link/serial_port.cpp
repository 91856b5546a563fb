#include "link/serial_port.hpp"

#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>

#ifdef __linux__
#include <sys/sysmacros.h>
#endif

#include "link/link.hpp"
#include "os/readiness.hpp"

namespace platen {
namespace {

struct Speed {
  int baud;
  speed_t code;
};

constexpr Speed kSpeeds[] = {
    {1200, B1200},     {2400, B2400},     {4800, B4800},     {9600, B9600},     {19200, B19200},
    {38400, B38400},   {57600, B57600},   {115200, B115200}, {230400, B230400},
#ifdef B921600
    {460800, B460800}, {921600, B921600},
#endif
};

speed_t speed_code(int baud) {
  for (const Speed& speed : kSpeeds) {
    if (speed.baud == baud) return speed.code;
  }
  throw Error("Serial ports have no speed of ", baud, " baud");
}

[[noreturn]] void report_busy(const std::string& path) {
  throw LinkDown("The serial port ", path, " is busy. Close the other program that uses it.");
}

[[noreturn]] void report_no_terminal(const std::string& path) {
  throw Error(path, " is not a serial port. Name one in the device URI, such as /dev/ttyUSB0.");
}

[[noreturn]] void report_denied(const std::string& path) {
  const passwd* account = getpwuid(geteuid());
  const std::string user = account != nullptr ? account->pw_name : concat(geteuid());
  struct stat facts {};
  const bool group_may = stat(path.c_str(), &facts) == 0 && facts.st_gid != 0 &&
                         (facts.st_mode & S_IRGRP) != 0 && (facts.st_mode & S_IWGRP) != 0;
  const group* owners = group_may ? getgrgid(facts.st_gid) : nullptr;
  // CUPS gives a backend its own group alone, whatever groups its user is in.
  throw Error("Permission denied for the serial port ", path, ". Let the user ", user,
              " read and write it",
              owners != nullptr ? concat(": it belongs to the group ", owners->gr_name) : "",
              ". For a CUPS queue, give the port the group dialout with a udev rule.");
}

// Merely opening some devices starts a watchdog or rewinds a tape.
bool may_be_terminal(const struct stat& facts) {
  if (!S_ISCHR(facts.st_mode)) return false;
#ifdef __linux__
  // Pseudo-terminals have no entry.
  std::error_code unlisted;
  const std::filesystem::path subsystem = std::filesystem::read_symlink(
      concat("/sys/dev/char/", major(facts.st_rdev), ':', minor(facts.st_rdev), "/subsystem"),
      unlisted);
  if (!unlisted) return subsystem.filename() == "tty";
#endif
  return true;
}

Descriptor open_terminal(const std::string& path) {
  struct stat facts {};
  if (stat(path.c_str(), &facts) == 0 && !may_be_terminal(facts)) report_no_terminal(path);
  Descriptor device(open(path.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
  if (!device) {
    if (errno == EACCES || errno == EPERM) report_denied(path);
    if (errno == EBUSY) report_busy(path);
    const std::string cause = system_error_text();
    throw LinkDown("Cannot open the serial port ", path, ": ", cause,
                   ". Plug it in, or correct the device URI.");
  }
  if (isatty(device.get()) == 0) report_no_terminal(path);
  if (flock(device.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) report_busy(path);
  return device;
}

}  // namespace

std::vector<int> serial_speeds() {
  std::vector<int> bauds;
  for (const Speed& speed : kSpeeds) bauds.push_back(speed.baud);
  return bauds;
}

SerialPort::SerialPort(std::string path, const SerialLine& line)
    : path_(std::move(path)), device_(open_terminal(path_)) {
  configure(line);
  tcflush(descriptor(), TCIFLUSH);
  // A pseudo-terminal would stay barred after this process is killed.
  if (has_modem_lines()) ioctl(descriptor(), TIOCEXCL);
}

SerialPort::~SerialPort() {
  // close() would wait up to 30 s for a printer that holds the line.
  if (queued() > 0) tcflush(descriptor(), TCOFLUSH);
  ioctl(descriptor(), TIOCNXCL);
}

void SerialPort::configure(const SerialLine& line) {
  termios mode{};
  if (tcgetattr(descriptor(), &mode) != 0) report_unplugged();
  const auto [baud, parity, flow] = line.settings;
  mode.c_iflag = IGNBRK | IGNPAR | (parity != Parity::none ? INPCK : 0);
  mode.c_oflag = 0;
  mode.c_lflag = 0;
  mode.c_cflag = CS8 | CREAD | CLOCAL;
  if (parity != Parity::none) mode.c_cflag |= PARENB;
  if (parity == Parity::odd) mode.c_cflag |= PARODD;
  if (line.stop_bits == 2) mode.c_cflag |= CSTOPB;
  if (flow == Flow::hard) mode.c_cflag |= CRTSCTS;
  mode.c_cc[VMIN] = 1;
  mode.c_cc[VTIME] = 0;
  cfsetspeed(&mode, speed_code(baud));
  if (tcsetattr(descriptor(), TCSANOW, &mode) == 0) return;
  if (errno != EINVAL) report_unplugged();
  // A pseudo-terminal takes all but the parity, which the C library reports as a failure.
  if (has_modem_lines()) {
    throw Error("The serial port ", path_, " cannot run at ", baud,
                " baud with this parity and flow control. Change them in the device URI.");
  }
}

Bytes SerialPort::read() {
  std::array<Byte, 4096> buffer;
  const ssize_t count = ::read(descriptor(), buffer.data(), buffer.size());
  if (count == 0 || (count < 0 && !should_try_again())) report_unplugged();
  return {buffer.begin(), buffer.begin() + std::max<ssize_t>(count, 0)};
}

std::size_t SerialPort::write(ByteView bytes) {
  if (bytes.empty()) return 0;
  const ssize_t count = ::write(descriptor(), bytes.data(), bytes.size());
  if (count < 0 && !should_try_again()) report_unplugged();
  return static_cast<std::size_t>(std::max<ssize_t>(count, 0));
}

std::size_t SerialPort::queued() const {
  int count = 0;
  ioctl(descriptor(), TIOCOUTQ, &count);
  return static_cast<std::size_t>(std::max(count, 0));
}

bool SerialPort::data_set_ready() const {
  int lines = 0;
  return ioctl(descriptor(), TIOCMGET, &lines) != 0 || (lines & TIOCM_DSR) != 0;
}

bool SerialPort::has_modem_lines() const {
  int lines = 0;
  return ioctl(descriptor(), TIOCMGET, &lines) == 0;
}

void SerialPort::report_unplugged() const {
  throw LinkDown("The serial port ", path_, " has gone. Plug it in again.");
}

}  // namespace platen
