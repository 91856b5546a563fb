#include "printers/brother_ql/parser/recogniser.hpp"

#include "printers/brother_ql/parser/parser.hpp"
#include "printers/brother_reading/recognition.hpp"

namespace platen::brother_ql {

Likeness recognise(ByteView file) { return brother_reading::recognise(*make_parser(), file); }

}  // namespace platen::brother_ql
