#include "cups/backend.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_backend({"platen-tcp", "network", "Platen network printer"},
                           std::span(argv, argc));
}
