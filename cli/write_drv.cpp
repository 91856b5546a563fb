// Writes MODEL.drv for every model into the current folder, for scripts/generate.
// Usage: write-drv [FOLDER/LANGUAGE.po]...

#include <filesystem>

#include "cups/messages.hpp"
#include "os/file.hpp"
#include "printers/registry.hpp"
#include "tools/drv_writer.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_reporting([&] {
    std::vector<Translation> translations;
    for (const char* path : std::span(argv, argc).subspan(1)) {
      translations.emplace_back(std::filesystem::path(path).stem().string(),
                                as_text(read_file(path)));
    }
    for (const Model& model : all_models()) {
      write_file(model.name + ".drv", as_bytes(write_drv(model, translations)));
    }
    return 0;
  });
}
