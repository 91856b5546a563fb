#include "cups/backend.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_backend({"platen-bluetooth", "direct", "Platen Bluetooth printer",
                            [] { return find_bluetooth_printers(); }, true},
                           std::span(argv, argc));
}
