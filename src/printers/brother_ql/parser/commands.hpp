#pragma once

#include "printers/brother_reading/syntax.hpp"

namespace platen::brother_ql::reading {

// The n of ESC i a.
inline constexpr int kEscpMode = 0;
inline constexpr int kRasterMode = 1;
inline constexpr int kTemplateMode = 3;
inline constexpr int kStartUpMode = 0xFF;  // undocumented; Brother's Mac software ends with it

// Comes after the tables that all Brother printers share: its last row takes any other ESC i.
brother_reading::SyntaxTable escp_commands();
brother_reading::SyntaxTable raster_commands();

}  // namespace platen::brother_ql::reading
