#pragma once

#include <csignal>
#include <utility>
#include <vector>

#include "os/file.hpp"

namespace platen::cups {

// Held while other people's libraries read a document, before anything is written. What they print
// is discarded, since it may quote the document and the scheduler would obey it. They cannot be
// interrupted, so a cancel ends the process, as does an abort or too much work, with an ERROR line.
class LibraryGuard {
 public:
  LibraryGuard();
  LibraryGuard(const LibraryGuard&) = delete;
  LibraryGuard& operator=(const LibraryGuard&) = delete;
  ~LibraryGuard();

 private:
  Descriptor messages_;
  std::vector<std::pair<int, struct sigaction>> earlier_actions_;
};

}  // namespace platen::cups
