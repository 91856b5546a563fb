#pragma once

#include "text/grid.hpp"

namespace platen::text {

// A file that no renderer takes: plain text, or a job in the printer's own language. CUPS cannot
// tell them apart, since ZPL is text to it and UTF-16 is not.
class PlainFile {
 public:
  // Reads `descriptor` to its end. Throws Error for another printer's language.
  PlainFile(const Job& job, int descriptor);

  bool is_native() const { return native_; }

  // Throws Error, before it sends anything, for a file that is not text either.
  void print(int copies, const FindOption& option, const Sink& sink, const Warn& warn) const;

 private:
  const Job& job_;
  Bytes bytes_;
  bool native_ = false;
};

}  // namespace platen::text
