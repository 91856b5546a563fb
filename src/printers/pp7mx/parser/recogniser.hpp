#pragma once

#include "printers/recognition.hpp"

namespace platen::pp7mx {

Likeness recognise(ByteView file);

}  // namespace platen::pp7mx
