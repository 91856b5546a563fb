#pragma once

#include "tools/paper_folder.hpp"

namespace platen {

void list_models(const PrintLine& print);
void list_stocks_and_options(const Model& model, const PrintLine& print);

// A line for each command: its offset, its name and its parameters.
void list_commands(const Model& model, ByteView stream, const PrintLine& print);

}  // namespace platen
