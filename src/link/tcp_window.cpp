#include "link/tcp_window.hpp"

#ifdef __linux__
// The C library's <netinet/tcp.h> lacks the field, and the two headers clash.
#include <linux/tcp.h>
#include <netinet/in.h>
#include <sys/socket.h>
#endif

namespace platen {

std::optional<std::size_t> peer_window([[maybe_unused]] int socket) {
#ifdef __linux__
  tcp_info info{};
  socklen_t size = sizeof info;
  if (getsockopt(socket, IPPROTO_TCP, TCP_INFO, &info, &size) == 0 && info.tcpi_snd_wnd > 0) {
    return info.tcpi_snd_wnd;
  }
#endif
  return std::nullopt;
}

}  // namespace platen
