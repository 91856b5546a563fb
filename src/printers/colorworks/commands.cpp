#include "printers/colorworks/commands.hpp"

#include "base/text.hpp"

namespace platen::colorworks {
namespace {

constexpr std::string_view kEndField = "^FS";
constexpr std::string_view kNormalMagnification = "^JMA";
constexpr std::string_view kHomeAtOrigin = "^LH0,0";
constexpr std::string_view kNoRotation = "^PON";
constexpr std::string_view kNoMirror = "^PMN";
constexpr std::string_view kNoReversal = "^LRN";
constexpr std::string_view kClearCanvasAfterPrinting = "^MCY";
constexpr std::string_view kUnitDots = "D";
constexpr std::string_view kCutting = "C";
constexpr std::string_view kNoCutting = "T";

std::string field_origin(Dots left, Dots top) { return concat("^FO", left, ',', top); }

}  // namespace

std::string set_mode(std::string_view mode, std::string_view value) {
  return concat("^S(C", mode, ',', value);
}

std::string set_mode(std::string_view mode, int value) { return set_mode(mode, concat(value)); }

std::string set_dot_size(int dpi) {
  return concat(set_mode(mode::kUnit, kUnitDots), set_mode(mode::kFormatResolution, dpi),
                set_mode(mode::kPrintResolution, dpi), set_mode(mode::kReplacedResolution, dpi),
                kNormalMagnification);
}

std::string select_plain_canvas() {
  return concat(set_mode(mode::kLeftMargin, 0), set_mode(mode::kRightMargin, 0),
                set_mode(mode::kTopMargin, 0), set_mode(mode::kBottomMargin, 0), kHomeAtOrigin,
                kNoRotation, kNoMirror, kNoReversal, kClearCanvasAfterPrinting);
}

std::string set_label_size(Size size) {
  return set_mode(mode::kLabelWidth, size.width) + set_mode(mode::kLabelLength, size.height);
}

std::string select_cutting(bool cut) {
  return set_mode(mode::kAfterPrinting, cut ? kCutting : kNoCutting);
}

std::string print_quantity(int labels, int cut_every) {
  return concat("^PQ", labels, ',', cut_every, ",0,Y");
}

std::string graphic_field(Dots left, Dots top, int row_bytes, Dots rows, std::string_view data) {
  const int size = row_bytes * rows;
  return concat(field_origin(left, top), "^GFA,", size, ',', size, ',', row_bytes, ',', data,
                kEndField);
}

Bytes save_png(std::string_view name, Bytes png) {
  const std::string header = concat("~DYR:", name, ",B,P,", png.size(), ",0,");
  png.insert(png.begin(), header.begin(), header.end());
  return png;
}

std::string png_field(std::string_view name) {
  return concat(field_origin(0, 0), "^IMR:", name, ".PNG", kEndField);
}

std::string delete_png(std::string_view name) { return concat("^IDR:", name, ".PNG", kEndField); }

std::string format_of(std::string_view commands) {
  return concat(kStartFormat, commands, kEndFormat);
}

}  // namespace platen::colorworks
