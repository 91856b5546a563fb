#include "tools/listing.hpp"

#include "printers/registry.hpp"

namespace platen {
namespace {

std::string choice_line(const std::string& keyword, const std::string& label, bool is_default) {
  return concat(is_default ? "  * " : "    ", padded(keyword, 20), label);
}

}  // namespace

void list_models(const PrintLine& print) {
  for (const Model& model : all_models()) {
    print(concat(padded(model.name, 22), padded(concat(model.manufacturer, ' ', model.product), 22),
                 padded(concat(model.head_dpi.x, " dpi", model.colour ? ", colour" : ""), 17),
                 model.from_manual ? "vendor manual" : "public sources"));
  }
}

void list_stocks_and_options(const Model& model, const PrintLine& print) {
  print("PageSize: Paper size");
  for (const Stock& stock : model.stocks) {
    print(choice_line(stock.keyword, stock.label, stock.keyword == model.default_stock));
  }
  const CustomSizes& sizes = model.custom_sizes;
  print(choice_line("Custom.WxLmm",
                    concat(sizes.min_width.value, " to ", sizes.max_width.value, " mm wide, ",
                           sizes.min_length.value, " to ", sizes.max_length.value, " mm long"),
                    false));
  for (const Option& option : model.options) {
    print(concat(option.keyword, ": ", option.label));
    for (const Choice& choice : option.choices) {
      print(choice_line(choice.keyword, choice.label, choice.keyword == option.default_choice));
    }
  }
}

void list_commands(const Model& model, ByteView stream, const PrintLine& print) {
  const std::unique_ptr<Parser> parser = model.family->make_parser();
  std::size_t offset = 0;
  int pages = 0;
  CommandSplitter splitter(*parser, [&](const Command& command, ByteView bytes) {
    const std::string details = one_line(parser->describe(command, bytes));
    print(concat(padded(concat(offset), 9),
                 details.empty() ? std::string(command.name) : padded(command.name, 14), details));
    offset += command.size;
    if (command.pages == 0) return;
    print(concat("-- end of page ", ++pages,
                 command.pages > 1 ? concat(", ", command.pages, " copies") : ""));
  });
  splitter.feed(stream);
  splitter.finish();
}

}  // namespace platen
