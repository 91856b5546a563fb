#include <unistd.h>

#include "emulation/registry.hpp"
#include "job/limits.hpp"
#include "os/bounded_read.hpp"
#include "os/file.hpp"
#include "printers/registry.hpp"
#include "subcommands.hpp"
#include "tools/listing.hpp"
#include "tools/preview.hpp"

namespace platen::cli {
namespace {

int run(const Arguments& arguments) {
  const std::string file = arguments.operand("FILE");
  const Model& model = find_model(arguments.required("model"));
  const Bytes stream = file == "-" ? read_at_most(kMostPageBytes, STDIN_FILENO, "standard input")
                                   : read_at_most(kMostPageBytes, open_to_read(file).get(), file);
  if (const auto output = arguments.value("output")) {
    const std::vector<std::string> options = arguments.values("option");
    const EmulatorSetup setup =
        options.empty() ? EmulatorSetup{model} : setup_for(job_for(model, options));
    PaperFolder folder(*output, print_line);
    emulate(*model.family->make_parser(), *make_emulator(setup, folder), stream);
  } else {
    list_commands(model, stream, print_line);
  }
  return 0;
}

}  // namespace

Subcommand decode_command() {
  return {"decode",
          "-m MODEL [-d FOLDER [-o OPTION=VALUE]...] FILE",
          "List the commands of a file in a printer's language, or draw it",
          {kModelFlag,
           {'d', "output", "FOLDER", "draw the paper as PNGs there"},
           {'o', "option", "OPTION=VALUE", "the paper loaded (otherwise what the file asks for)"}},
          "platen decode -m pinnacle-pp7mx -d paper receipt.bin",
          run};
}

}  // namespace platen::cli
