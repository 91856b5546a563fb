#include "link/schemes.hpp"

#include "link/bluetooth_link.hpp"
#include "link/irda/irda_link.hpp"
#include "link/serial_link.hpp"
#include "link/tcp_link.hpp"

namespace platen {
namespace {

struct Scheme {
  std::string_view name;
  std::unique_ptr<Link> (*make)(const DeviceUri&, const LinkDefaults&, Clock&);
};

constexpr Scheme kSchemes[] = {
    {"platen-tcp", make_tcp_link},
    {"platen-serial", make_serial_link},
    {"platen-bluetooth", make_bluetooth_link},
    {"platen-irda", make_irda_link},
    {"socket", make_tcp_link},
    {"serial", make_serial_link},
};

}  // namespace

std::unique_ptr<Link> make_link(const DeviceUri& uri, const LinkDefaults& defaults, Clock& clock) {
  std::vector<std::string> names;
  for (const Scheme& scheme : kSchemes) {
    if (scheme.name == uri.scheme) return scheme.make(uri, defaults, clock);
    names.emplace_back(scheme.name);
  }
  uri.refuse(concat("its scheme must be one of ", join(names, ", ")));
}

}  // namespace platen
