#pragma once

#include <sys/socket.h>

#include "link/polled_link.hpp"
#include "os/file.hpp"

namespace platen {

struct SocketAddress {
  const sockaddr* get() const { return reinterpret_cast<const sockaddr*>(&storage); }

  sockaddr_storage storage{};
  socklen_t size = 0;
};

struct SocketTraits {
  std::string name;    // of the printer, for messages
  std::string remedy;  // for a printer that cannot be reached
  Duration connect_time{};
  // Whether one direction can be closed while the other stays open.
  bool half_closes = false;
};

// All that TCP and Bluetooth have in common: everything above making the socket.
class SocketLink : public PolledLink {
 public:
  ~SocketLink() override { hang_up(); }

  bool open(Duration patience) final;
  std::size_t unsent() final;
  bool finish(Duration patience) final;
  void close() override { hang_up(); }

 protected:
  SocketLink(SocketTraits traits, Clock& clock) : PolledLink(clock), traits_(std::move(traits)) {}

  // The printer's addresses, best first. Throws LinkDown if there are none.
  virtual std::vector<SocketAddress> look_up() = 0;
  // A non-blocking socket that has begun to connect, or none and errno.
  virtual Descriptor dial(const SocketAddress& address) = 0;
  // The bytes that the kernel still holds for the peer.
  virtual std::size_t queued(int socket) const;

  Exchange transfer(ByteView outgoing) override;
  void await(std::size_t outgoing, Duration patience) override;

  // The usual end of dial().
  static Descriptor start_connecting(Descriptor socket, const SocketAddress& address);

  const SocketTraits& traits() const { return traits_; }
  int connection() const { return state_ == State::open ? socket_.get() : -1; }
  const SocketAddress& peer() const { return addresses_.front(); }

 private:
  enum class State { closed, connecting, open, half_closed, finished };

  void dial_next();
  void give_up_address(int error);
  bool has_ended();
  void hang_up();
  [[noreturn]] void lose(std::string_view cause);

  SocketTraits traits_;
  State state_ = State::closed;
  bool was_reset_ = false;
  Descriptor socket_;
  std::vector<SocketAddress> addresses_;  // the one in use, then those not yet tried
  Instant connect_deadline_;
};

}  // namespace platen
