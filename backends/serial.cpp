#include "cups/backend.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_backend(
      {"platen-serial", "serial", "Platen serial printer", [] { return find_serial_ports(); }},
      std::span(argv, argc));
}
