#pragma once

#include "printers/recognition.hpp"

namespace platen::colorworks {

Likeness recognise(ByteView file);

}  // namespace platen::colorworks
