#pragma once

#include "printers/model.hpp"

namespace platen::setup {

// The model that a text such as "EPSON CW-C6000Au" names, or null.
const Model* model_named(std::string_view text);

// The model field of an IEEE 1284 device ID; empty if it has none.
std::string product_in_device_id(std::string_view device_id);

// Throws Error for a name that CUPS would refuse.
void check_queue_name(std::string_view name);

}  // namespace platen::setup
