#pragma once

#include <string>

#include "base/bytes.hpp"
#include "base/units.hpp"

// ESC/Label commands. Those that begin with ^ count only inside a format (1.3.3).
namespace platen::colorworks {

inline constexpr std::string_view kStartFormat = "^XA";
inline constexpr std::string_view kEndFormat = "^XZ";

inline constexpr int kMostLabelsInFormat = 99'999'999;

// The printer operation modes of Appendix A: function and object identifiers.
namespace mode {
inline constexpr std::string_view kUnit = "MP,U";
inline constexpr std::string_view kAfterPrinting = "MP,M";
inline constexpr std::string_view kFormatResolution = "LR,R";
inline constexpr std::string_view kPrintResolution = "LR,P";
inline constexpr std::string_view kReplacedResolution = "LR,Z";
inline constexpr std::string_view kCoating = "LM,T";
inline constexpr std::string_view kForm = "LM,F";
inline constexpr std::string_view kEdgeDetection = "LM,D";
inline constexpr std::string_view kQuality = "PC,Q";
inline constexpr std::string_view kLabelWidth = "LS,P";
inline constexpr std::string_view kLabelLength = "LS,L";
inline constexpr std::string_view kLeftGap = "LS,G";
inline constexpr std::string_view kLeftMargin = "LW,L";
inline constexpr std::string_view kRightMargin = "LW,R";
inline constexpr std::string_view kTopMargin = "LW,T";
inline constexpr std::string_view kBottomMargin = "LW,B";
}  // namespace mode

// Holds until the printer is turned off.
std::string set_mode(std::string_view mode, std::string_view value);
std::string set_mode(std::string_view mode, int value);

// Makes one dot of every later size, position and picture one printed dot.
std::string set_dot_size(int dpi);

// Undoes any margin, origin, rotation, mirroring, reversal or kept canvas that another program
// left. The user's position adjustments (^LS, ^LT) stay.
std::string select_plain_canvas();

std::string set_label_size(Size size);
std::string select_cutting(bool cut);

// In cutting mode, cuts after every `cut_every` labels, or only after the last if that is 0.
// Never pauses.
std::string print_quantity(int labels, int cut_every);

// A field with `rows` rows of `row_bytes` bytes, given as hex or Z64 text.
std::string graphic_field(Dots left, Dots top, int row_bytes, Dots rows, std::string_view data);

// PNG files in volatile memory (2.8.1). A name has at most 8 characters.
Bytes save_png(std::string_view name, Bytes png);
std::string png_field(std::string_view name);
std::string delete_png(std::string_view name);

// A format of its own. Without a field it prints nothing.
std::string format_of(std::string_view commands);

}  // namespace platen::colorworks
