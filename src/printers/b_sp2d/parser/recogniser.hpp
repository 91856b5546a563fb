#pragma once

#include "printers/recognition.hpp"

namespace platen::b_sp2d {

Likeness recognise(ByteView file);

}  // namespace platen::b_sp2d
