#include "printers/brother_pj/parser/recogniser.hpp"

#include "printers/brother_pj/parser/parser.hpp"
#include "printers/brother_reading/recognition.hpp"

namespace platen::brother_pj {

Likeness recognise(ByteView file) { return brother_reading::recognise(*make_parser(), file); }

}  // namespace platen::brother_pj
