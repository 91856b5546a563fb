#pragma once

#include "printers/pp7mx/parser/commands.hpp"

// The rules that hold whatever state the printer is in. Each throws Error.
namespace platen::pp7mx {

void check_no_real_time_command(ByteView command);
void check_ranges(const Syntax& syntax, ByteView command);

}  // namespace platen::pp7mx
