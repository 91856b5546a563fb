#pragma once

#include "printers/recognition.hpp"

namespace platen::brother_ql {

Likeness recognise(ByteView file);

}  // namespace platen::brother_ql
