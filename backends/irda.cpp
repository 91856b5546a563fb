#include "cups/backend.hpp"

using namespace platen;

// Nothing tells an infrared adapter from any other serial port, so none is listed.
int main(int argc, char** argv) {
  return cups::run_backend({"platen-irda", "serial", "Platen infrared printer"},
                           std::span(argv, argc));
}
