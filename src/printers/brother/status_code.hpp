#pragma once

#include "base/bytes.hpp"

namespace platen::brother {

// Bytes 3 and 4 of a status frame. QL and PocketJet share model bytes, so only both name a printer.
struct StatusCode {
  Byte series = 0;
  Byte model = 0;

  bool operator==(const StatusCode&) const = default;
};

}  // namespace platen::brother
