// Writes MODEL.drv for every model into the current folder, for scripts/generate.

#include "cups/messages.hpp"
#include "os/file.hpp"
#include "printers/registry.hpp"
#include "tools/drv_writer.hpp"

using namespace platen;

int main() {
  return cups::run_reporting([] {
    for (const Model& model : all_models()) {
      write_file(model.name + ".drv", as_bytes(write_drv(model)));
    }
    return 0;
  });
}
