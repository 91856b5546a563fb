#pragma once

#include <memory>

#include "os/cancel.hpp"
#include "printers/parser.hpp"

namespace platen {

// Writes a native stream to a descriptor, and on a cancel stops between two commands.
class StreamWriter {
 public:
  // Gets the number of a page and its copies once they are written.
  using CountPages = std::function<void(int, int)>;

  StreamWriter(std::unique_ptr<Parser> parser, int descriptor, CountPages count_pages);

  // Throws Cancelled, after which abandon() must end the stream.
  void write(ByteView commands);
  void abandon();

 private:
  void add(const Command& command, ByteView bytes);
  void flush();

  std::unique_ptr<Parser> parser_;
  CommandSplitter splitter_;
  int descriptor_;
  CountPages count_pages_;
  int pages_ = 0;
  Bytes unwritten_;
};

}  // namespace platen
