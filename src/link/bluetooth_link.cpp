#include "link/bluetooth_link.hpp"

#include <sys/ioctl.h>

#include <array>
#include <cerrno>
#include <charconv>
#include <cstring>

#include "link/serial_link.hpp"
#include "link/socket_link.hpp"

namespace platen {
namespace {

// The last byte as written comes first.
using DeviceAddress = std::array<Byte, 6>;

DeviceAddress read_address(const DeviceUri& uri) {
  const std::vector<std::string> pairs = split(uri.host, '-');
  DeviceAddress address{};
  bool good = pairs.size() == address.size() && !uri.port && uri.path.empty();
  for (std::size_t i = 0; good && i < address.size(); ++i) {
    const std::string& pair = pairs[address.size() - 1 - i];
    const char* end = pair.data() + pair.size();
    good = pair.size() == 2 && std::from_chars(pair.data(), end, address[i], 16).ptr == end;
  }
  if (!good) uri.refuse("write it as platen-bluetooth://AA-BB-CC-DD-EE-FF");
  return address;
}

#ifdef __linux__

// The kernel's BTPROTO_RFCOMM and sockaddr_rc, which are all that we would need BlueZ for.
constexpr int kRfcommProtocol = 3;
struct RfcommAddress {
  sa_family_t family;
  DeviceAddress device;
  Byte channel;
};

class RfcommLink final : public SocketLink {
 public:
  // shutdown() ends both directions of an RFCOMM socket.
  RfcommLink(const std::string& name, const DeviceAddress& device, int channel, Clock& clock)
      : SocketLink(
            {concat(name, " on Bluetooth channel ", channel),
             "Check that the printer is on, paired and in range, and the channel.", 20s, false},
            clock),
        address_{AF_BLUETOOTH, device, low_byte(channel)} {}

 private:
  std::vector<SocketAddress> look_up() override {
    SocketAddress address{.size = sizeof address_};
    std::memcpy(&address.storage, &address_, sizeof address_);
    return {address};
  }

  Descriptor dial(const SocketAddress& address) override {
    Descriptor stream(socket(AF_BLUETOOTH, SOCK_STREAM, kRfcommProtocol));
    if (!stream && (errno == EAFNOSUPPORT || errno == EPROTONOSUPPORT || errno == EACCES)) {
      throw Error("Cannot use Bluetooth to reach ", traits().name, ": ", system_error_text(),
                  ". Load the rfcomm kernel module, and allow CUPS to use Bluetooth sockets.");
    }
    return start_connecting(std::move(stream), address);
  }

  // On a Bluetooth socket TIOCOUTQ gives the room that is left, not the bytes that wait.
  std::size_t queued(int stream) const override {
    int capacity = 0;
    int room = 0;
    socklen_t size = sizeof capacity;
    if (getsockopt(stream, SOL_SOCKET, SO_SNDBUF, &capacity, &size) != 0) return 0;
    if (ioctl(stream, TIOCOUTQ, &room) != 0) return 0;
    return static_cast<std::size_t>(std::max(capacity - room, 0));
  }

  RfcommAddress address_;
};

#endif

}  // namespace

std::unique_ptr<Link> make_bluetooth_link(const DeviceUri& uri, const LinkDefaults&, Clock& clock) {
  if (uri.host.empty() && uri.path.starts_with('/')) {
    uri.allow_only({});
    return make_unpaced_serial_link(uri.path, clock);
  }
  uri.allow_only({"channel"});
  [[maybe_unused]] const DeviceAddress address = read_address(uri);
#ifdef __linux__
  const int channel = uri.number("channel", 1, 30).value_or(1);
  return std::make_unique<RfcommLink>(uri.host, address, channel, clock);
#else
  uri.refuse("pair the printer and name its serial device, as in platen-bluetooth:/dev/cu.NAME");
#endif
}

}  // namespace platen
