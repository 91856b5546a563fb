#include "cups/channel_link.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <utility>

#include "cups/channels.hpp"
#include "link/descriptor_link.hpp"
#include "link/polled_link.hpp"
#include "os/readiness.hpp"

namespace platen::cups {
namespace {

struct StockBackend {
  std::string_view scheme;
  bool has_side_channel = true;
  bool has_snmp = false;
  // It answers a drain request only on its way back from a write, so one that comes while it
  // waits for data stays unanswered until there is more.
  bool misses_drains = false;
  bool connectionless = false;
};

constexpr StockBackend kStockBackends[] = {
    {.scheme = "usb", .misses_drains = true},
    {.scheme = "socket", .has_snmp = true},
    {.scheme = "serial", .connectionless = true},
    {.scheme = "parallel", .connectionless = true},
    {.scheme = "bluetooth", .has_side_channel = false},
};

constexpr Duration kMissedDrainTime = 50ms;
constexpr Duration kUsualConnectTime = 1500ms;  // of which an ignored SNMP request takes 1 s
// What the socket backend reads before it connects.
constexpr std::size_t kFirstRead = 1024;

// The answer is "OID\0VALUE". CUPS 2 passes a binary value as it is, though it documents hex.
Bytes snmp_value(ByteView answer) {
  const std::size_t end_of_name = as_text(answer).find('\0');
  if (end_of_name == std::string_view::npos) return {};
  const ByteView value = answer.subspan(end_of_name + 1);
  const std::string_view digits = as_text(value);
  if (digits.size() % 2 != 0 || digits.find_first_not_of("0123456789ABCDEF") != digits.npos) {
    return {value.begin(), value.end()};
  }
  Bytes bytes(digits.size() / 2);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    std::from_chars(&digits[2 * i], &digits[2 * i] + 2, bytes[i], 16);
  }
  return bytes;
}

class ChannelLink final : public PolledLink {
 public:
  ChannelLink(const StockBackend& backend, std::string_view status_oid, Clock& clock)
      : PolledLink(clock),
        backend_(backend),
        oid_(backend.has_snmp ? status_oid : ""),
        side_(backend.has_side_channel) {
    make_non_blocking(back_);
  }

  bool open(Duration) override { return true; }
  void close() override {}
  bool is_connectionless() const override { return backend_.connectionless; }

  std::size_t unsent() override { return written_ - drained_; }

  bool ask_aside() override {
    wants_snmp_ = !oid_.empty() && side_.descriptor() >= 0;
    ask_backend();
    return wants_snmp_ || pending_ == CUPS_SC_CMD_SNMP_GET;
  }

  // The backend sees to a clean end of the connection once its input ends.
  bool finish(Duration patience) override {
    if (unsent() > 0) exchange({}, patience);
    return unsent() == 0;
  }

 private:
  Exchange transfer(ByteView outgoing) override {
    Exchange result = output_.exchange(outgoing, 0s);
    if (written_ == 0) first_write_ = now();
    written_ += result.written;
    result.received = read_back_channel();
    if (const std::optional<SideMessage> answer = side_.receive()) result.aside = take(*answer);
    if (result.written > 0) pipe_empty_since_.reset();
    if (unsent() > 0) watch_pipe();
    ask_backend();
    if (!connected_ && written_ > 0 && now() - first_write_ > kUsualConnectTime) {
      result.interruption = "Cannot reach the printer. Check that it is on and connected.";
    }
    return result;
  }

  void await(std::size_t outgoing, Duration patience) override {
    wait_until_ready({back_, side_.descriptor()}, {outgoing > 0 ? STDOUT_FILENO : -1}, patience);
  }

  Bytes read_back_channel() {
    if (back_ < 0) return {};
    std::array<Byte, 4096> buffer;
    const ssize_t count = read(back_, buffer.data(), buffer.size());
    if (count == 0 || (count < 0 && !should_try_again())) back_ = -1;
    if (count <= 0) return {};
    connected_ = true;
    return {buffer.begin(), buffer.begin() + count};
  }

  void watch_pipe() {
    pollfd pipe{STDOUT_FILENO, POLLOUT, 0};
    if (poll(&pipe, 1, 0) > 0 && (pipe.revents & (POLLERR | POLLHUP)) != 0) {
      throw Error("Cannot write to the printer: the backend has ended");
    }
    // macOS gives 0 at this end of a pipe, which leaves everything to the drain request.
    int waiting = 0;
    ioctl(STDOUT_FILENO, FIONREAD, &waiting);
    if (waiting > 0) {
      if (written_ > waiting + kFirstRead) connected_ = true;
      return;
    }
    if (!pipe_empty_since_) pipe_empty_since_ = now();
    const bool missed =
        backend_.misses_drains && connected_ && now() - *pipe_empty_since_ >= kMissedDrainTime;
    if (missed || side_.descriptor() < 0) note_drained(written_);
  }

  // A drain is asked for only once the pipe is empty: while a backend drains the pipe into a
  // stalled printer, it does not pass on the status that says why.
  void ask_backend() {
    if (pending_ != CUPS_SC_CMD_NONE) return;
    SideMessage request;
    if (std::exchange(wants_snmp_, false)) {
      request.command = CUPS_SC_CMD_SNMP_GET;
      append(request.data, oid_ + '\0');
    } else if (unsent() > 0 && pipe_empty_since_) {
      const bool unsure = backend_.misses_drains && !connected_;
      request.command = unsure ? CUPS_SC_CMD_GET_CONNECTED : CUPS_SC_CMD_DRAIN_OUTPUT;
      draining_ = written_;
    } else {
      return;
    }
    if (side_.send(request)) pending_ = request.command;
  }

  // Returns the value of an SNMP answer.
  Bytes take(const SideMessage& answer) {
    if (answer.command != pending_) return {};
    pending_ = CUPS_SC_CMD_NONE;
    if (answer.command == CUPS_SC_CMD_GET_CONNECTED) {
      connected_ = connected_ || answer.data != Bytes{0};
    } else if (answer.command == CUPS_SC_CMD_DRAIN_OUTPUT) {
      if (answer.status == CUPS_SC_STATUS_IO_ERROR) {
        throw Error("Cannot write to the printer: the backend has lost its connection");
      }
      note_drained(draining_);
    } else if (answer.status == CUPS_SC_STATUS_OK) {
      snmp_works_ = true;
      return snmp_value(answer.data);
    } else if (!snmp_works_) {
      // Each request that the printer ignores holds up the backend, and so the job, for a second.
      oid_.clear();
      wants_snmp_ = false;
    }
    return {};
  }

  void note_drained(std::size_t count) {
    drained_ = std::max(drained_, count);
    connected_ = true;
  }

  StockBackend backend_;
  std::string oid_;
  DescriptorLink output_{STDOUT_FILENO};
  int back_ = kBackChannel;
  SideChannel side_;
  cups_sc_command_t pending_ = CUPS_SC_CMD_NONE;
  // Counts of bytes: given to the backend, covered by the pending drain, and known to be out.
  std::size_t written_ = 0;
  std::size_t draining_ = 0;
  std::size_t drained_ = 0;
  Instant first_write_;
  std::optional<Instant> pipe_empty_since_;
  bool connected_ = false;
  bool wants_snmp_ = false;
  bool snmp_works_ = false;
};

}  // namespace

std::unique_ptr<Link> make_channel_link(std::string_view device_uri, std::string_view status_oid,
                                        Clock& clock) {
  for (const char* off : {"snmp=false", "snmp=no", "snmp=off"}) {
    if (device_uri.find(off) != std::string_view::npos) status_oid = {};
  }
  for (const StockBackend& backend : kStockBackends) {
    if (device_uri.starts_with(concat(backend.scheme, ':'))) {
      return std::make_unique<ChannelLink>(backend, status_oid, clock);
    }
  }
  return nullptr;
}

}  // namespace platen::cups
