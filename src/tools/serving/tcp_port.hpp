#pragma once

#include "tools/serving/port.hpp"

namespace platen::serving {

struct TcpSetup {
  int port = 0;  // 0 picks a free one
  bool ipv6 = false;
  bool refuses_second = false;  // and does not queue it
  bool drops_unread = false;    // when the host closes
};

// Takes one connection at a time, on loopback only. Connections are events in `tray`.
std::unique_ptr<Port> open_tcp_port(const TcpSetup& setup, Tray& tray);

}  // namespace platen::serving
