#include "tools/preview.hpp"

#include "cups/messages.hpp"
#include "emulation/registry.hpp"
#include "job/limits.hpp"
#include "os/file.hpp"
#include "printers/registry.hpp"
#include "subcommands.hpp"
#include "tools/paper_folder.hpp"

namespace platen::cli {
namespace {

int run(const Arguments& arguments) {
  const std::string file = arguments.operand("FILE");
  const int copies = arguments.number("copies", 1, kMostCopies, 1);
  const Model& model = find_model(arguments.required("model"));
  const std::vector<std::string> options = arguments.values("option");

  Bytes stream;
  encode_document(
      model, options, copies, file, [&](ByteView bytes) { append(stream, bytes); },
      cups::report_warning);
  if (const auto path = arguments.value("stream")) write_file(*path, stream);
  PaperFolder folder(arguments.value("output").value_or("platen-preview"), print_line);
  emulate(*model.family->make_parser(), *make_emulator(setup_for(job_for(model, options)), folder),
          stream);
  return 0;
}

}  // namespace

Subcommand preview_command() {
  return {"preview",
          "-m MODEL [-o OPTION=VALUE]... FILE",
          "Show as PNGs how a PDF, an image or a text file would print",
          {kModelFlag,
           kOptionFlag,
           {'n', "copies", "NUMBER", "how many copies"},
           {'d', "output", "FOLDER", "where the PNGs go (platen-preview)"},
           {'s', "stream", "FILE", "also save what the printer would be sent"}},
          "platen preview -m brother-ql-1100 -o PageSize=62x29mm address.pdf",
          run};
}

}  // namespace platen::cli
