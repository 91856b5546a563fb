#include "printers/registry.hpp"
#include "subcommands.hpp"
#include "tools/listing.hpp"

namespace platen::cli {
namespace {

int run(const Arguments& arguments) {
  if (const auto name = arguments.optional_operand("MODEL")) {
    list_stocks_and_options(find_model(*name), print_line);
  } else {
    list_models(print_line);
  }
  return 0;
}

}  // namespace

Subcommand models_command() {
  return {"models",
          "[MODEL]",
          "List the printers, or one printer's paper sizes and options",
          {},
          "platen models brother-ql-1100",
          run};
}

}  // namespace platen::cli
