#include "tools/drv_writer.hpp"

#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "commands/command_file.hpp"
#include "cups/job_options.hpp"
#include "printers/conditions.hpp"

namespace platen {
namespace {

constexpr int kColourSpaceGrey = 0;  // CUPS_CSPACE_W
constexpr int kColourSpaceRgb = 1;   // CUPS_CSPACE_RGB

std::string in_quotes(std::string_view text) { return concat('"', text, '"'); }
std::string points(Millimetres length) { return decimal(length.points(), 3); }

std::string page_device(std::string_view keys) { return concat("<<", keys, ">>setpagedevice"); }

std::string resolution_code(Resolution dpi) {
  return page_device(concat("/HWResolution[", dpi.x, ' ', dpi.y, ']'));
}

std::string colour_code(bool rgb) {
  return page_device(concat("/cupsColorSpace ", rgb ? kColourSpaceRgb : kColourSpaceGrey,
                            "/cupsColorOrder 0/cupsBitsPerColor 8"));
}

std::string attribute(std::string_view name, std::string_view value) {
  return concat("Attribute ", name, " \"\" ", in_quotes(value), '\n');
}

// PPD 4.3 wants a name of eight characters at most.
std::string pc_file_name(const Model& model) {
  std::string name;
  std::copy_if(model.product.begin(), model.product.end(), std::back_inserter(name),
               [](unsigned char c) { return std::isalnum(c) != 0; });
  return name.substr(0, 8) + ".ppd";
}

std::string identity(const Model& model) {
  const std::string full_name = concat(model.manufacturer, ' ', model.product);
  return concat("Copyright \"Licensed under the Apache License, Version 2.0.\"\n",  //
                "Manufacturer ", in_quotes(model.manufacturer), "\nModelName ",
                in_quotes(model.product), "\nVersion ", PLATEN_VERSION, "\nFileName ",
                in_quotes(model.name + ".ppd"), "\nPCFileName ", in_quotes(pc_file_name(model)),
                '\n', attribute("NickName", concat(full_name, ", Platen ", PLATEN_VERSION)),
                model.device_id.empty() ? "" : attribute("1284DeviceID", model.device_id),
                attribute(cups::kModelAttribute, model.name),
                attribute("cupsCommands", commands::declared_commands(model)), "ColorDevice ",
                model.colour ? "yes" : "no", '\n');
}

std::string filters() {
  return concat(
      "DriverType custom\nManualCopies no\n"
      "Filter application/vnd.cups-raster 0 rastertoplaten\n"
      "Filter image/pwg-raster 100 rastertoplaten\n"
      "Filter image/urf 100 rastertoplaten\n"
      "Filter application/vnd.cups-command 0 commandtoplaten\n"
      "Filter text/plain 0 texttoplaten\n"
      "Filter application/octet-stream 0 texttoplaten\n"
      "Filter application/vnd.platen-native 0 texttoplaten\n"
      "// Without this, Ghostscript blackens every pixel that a bar touches.\n",
      attribute("DefaultCenterOfPixel", "true"),
      attribute("cupsPreFilter", "image/jpeg 0 imagetoplaten"),
      attribute("cupsPreFilter", "image/png 0 imagetoplaten"),
      attribute("cupsPreFilter", "application/pdf 0 pdftoplaten"),
      attribute("cupsPreFilter", "application/vnd.cups-pdf 0 platentopdf"));
}

// CUPS looks a reason up with its severity, and may have no English text even for a registered one.
std::map<std::string, std::string_view> reason_texts() {
  std::map<std::string, std::string_view> texts;
  for (const Reason& reason : all_reasons()) {
    for (const Severity severity : kSeverities) {
      texts.emplace(state_reason(reason.keyword, severity), reason.text);
    }
  }
  return texts;
}

std::string text_attribute(std::string_view name, std::string_view keyword, std::string_view text) {
  return concat("Attribute ", name, ' ', in_quotes(concat(keyword, '/', text)), " \"\"\n");
}

std::string state_reasons() {
  std::string text = concat("// Supplies come from the printer's own status replies.\n",
                            attribute("cupsSNMPSupplies", "False"));
  for (const auto& [keyword, label] : reason_texts())
    text += text_attribute("cupsIPPReason", keyword, label);
  return text;
}

std::string media(const Model& model, const Stock& stock) {
  const Layout layout = model.driver->layout(Settings(model), {stock, {}});
  const Rect& area = layout.printable;
  const auto across = [&](Dots dots) { return Millimetres::from_dots(dots, layout.dpi.x).value; };
  const auto along = [&](Dots dots) { return Millimetres::from_dots(dots, layout.dpi.y).value; };
  // The printable area keeps its size even where rounding puts its edge past the paper's.
  const double right = std::max(0.0, stock.width.value - across(area.right()));
  const double bottom = std::max(0.0, stock.length.value - along(area.bottom()));
  const double left = std::max(0.0, stock.width.value - right - across(area.width));
  const double top = std::max(0.0, stock.length.value - bottom - along(area.height));
  const std::string size = concat(points(stock.width), ' ', points(stock.length));
  const std::string code = in_quotes(page_device(concat("/PageSize[", size, "]/ImagingBBox null")));
  return concat(stock.keyword == model.default_stock ? "*" : "", "CustomMedia ",
                in_quotes(concat(stock.keyword, '/', stock.label)), ' ', size, ' ', points({left}),
                ' ', points({bottom}), ' ', points({right}), ' ', points({top}), ' ', code, ' ',
                code, '\n');
}

std::string custom_sizes(const CustomSizes& sizes) {
  return concat("VariablePaperSize yes\nMinSize ", points(sizes.min_width), ' ',
                points(sizes.min_length), "\nMaxSize ", points(sizes.max_width), ' ',
                points(sizes.max_length), "\nHWMargins ", points(sizes.left), ' ',
                points(sizes.bottom), ' ', points(sizes.right), ' ', points(sizes.top), '\n');
}

// The filter reads options from the job, so only those that steer rendering need code.
std::string choice_code(const Option& option, const Choice& choice) {
  if (option.keyword == "ColorModel") return colour_code(choice.keyword == "RGB");
  return choice.render_dpi == 0 ? "" : resolution_code({choice.render_dpi, choice.render_dpi});
}

Choice group_of(const Option& option) {
  return option.installable ? Choice{"InstallableOptions", "Installable Options"}
                            : Choice{"General", "General"};
}

std::string option_start(const Option& option) {
  const Choice group = group_of(option);
  return concat("\nGroup ", in_quotes(concat(group.keyword, '/', group.label)), "\nOption ",
                in_quotes(concat(option.keyword, '/', option.label)), " PickOne AnySetup 10\n");
}

std::string choice_line(const Choice& choice, std::string_view code, bool is_default) {
  return concat(is_default ? "  *" : "  ", "Choice ",
                in_quotes(concat(choice.keyword, '/', choice.label)), ' ', in_quotes(code), '\n');
}

// CUPS learns how to render from these two options, even where there is nothing to choose.
std::vector<Option> fixed_options(const Model& model) {
  std::vector<Option> options;
  if (model.find_option("ColorModel") == nullptr) {
    options.push_back({"ColorModel", "Colour", {{"Gray", "Greyscale"}}});
  }
  if (model.find_option("Resolution") == nullptr) {
    const auto [x, y] = model.render_dpi;
    const std::string keyword = x == y ? concat(x, "dpi") : concat(x, 'x', y, "dpi");
    options.push_back({"Resolution", "Resolution", {{keyword, "Standard"}}});
  }
  return options;
}

std::string fixed_rendering(const Model& model) {
  std::string text;
  for (const Option& option : fixed_options(model)) {
    const std::string code =
        option.keyword == "ColorModel" ? colour_code(false) : resolution_code(model.render_dpi);
    text += option_start(option) + choice_line(option.choices.front(), code, true);
  }
  return text;
}

// Every option of the dialog, with the paper sizes. No dialog shows PageRegion.
std::vector<Option> dialog_options(const Model& model) {
  Option sizes{"PageSize", "Media Size"};
  for (const Stock& stock : model.stocks) sizes.choices.push_back({stock.keyword, stock.label});
  std::vector<Option> options = fixed_options(model);
  options.push_back(sizes);
  options.insert(options.end(), model.options.begin(), model.options.end());
  return options;
}

// Written as attributes, since ppdc's own translating would repeat every bare number.
std::string translated_texts(const Model& model, const Translation& translation) {
  std::string text = "\n";
  const auto add = [&](std::string_view name, std::string_view keyword, std::string_view english) {
    text +=
        text_attribute(concat(translation.language(), '.', name), keyword, translation.of(english));
  };
  std::map<std::string, std::string> groups;
  for (const Option& option : dialog_options(model)) {
    const Choice group = group_of(option);
    groups.emplace(group.keyword, group.label);
    add("Translation", option.keyword, option.label);
    for (const Choice& choice : option.choices) {
      if (!parse_decimal(choice.label)) add(option.keyword, choice.keyword, choice.label);
    }
  }
  add("CustomPageSize", "True", "Custom size");
  for (const auto& [keyword, label] : groups) add("Translation", keyword, label);
  for (const auto& [keyword, label] : reason_texts()) add("cupsIPPReason", keyword, label);
  return text;
}

std::string languages(const Model& model, std::span<const Translation> translations) {
  std::vector<std::string> names{"en"};
  std::string texts;
  for (const Translation& translation : translations) {
    names.push_back(translation.language());
    texts += translated_texts(model, translation);
  }
  return concat("\nCopyright \"Texts other than English were translated by a language model.\"\n",
                attribute("cupsLanguages", join(names, " ")), texts);
}

}  // namespace

std::string write_drv(const Model& model, std::span<const Translation> translations) {
  std::string text = concat("// Made from the catalogue by scripts/generate. Do not edit.\n\n",
                            identity(model), filters(), state_reasons(), '\n');
  for (const Stock& stock : model.stocks) text += media(model, stock);
  text += custom_sizes(model.custom_sizes) + fixed_rendering(model);
  for (const Option& option : model.options) {
    text += option_start(option);
    for (const Choice& choice : option.choices) {
      text +=
          choice_line(choice, choice_code(option, choice), choice.keyword == option.default_choice);
    }
  }
  for (const Conflict& conflict : model.conflicts) {
    text += concat("UIConstraints \"*", conflict.option, ' ', conflict.choice, " *",
                   conflict.other_option, ' ', conflict.other_choice, "\"\n");
  }
  return text + languages(model, translations);
}

}  // namespace platen
