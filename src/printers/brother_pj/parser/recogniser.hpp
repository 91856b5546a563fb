#pragma once

#include "printers/recognition.hpp"

namespace platen::brother_pj {

Likeness recognise(ByteView file);

}  // namespace platen::brother_pj
