#include "job/stream_writer.hpp"

#include "os/file.hpp"

namespace platen {

StreamWriter::StreamWriter(std::unique_ptr<Parser> parser, int descriptor, CountPages count_pages)
    : parser_(std::move(parser)),
      splitter_(*parser_, [this](const Command& command, ByteView bytes) { add(command, bytes); }),
      descriptor_(descriptor),
      count_pages_(std::move(count_pages)) {}

void StreamWriter::write(ByteView commands) {
  splitter_.feed(commands);
  splitter_.finish();
  flush();
}

void StreamWriter::abandon() {
  append(unwritten_, parser_->abandon());
  flush();
}

void StreamWriter::add(const Command& command, ByteView bytes) {
  constexpr std::size_t batch_bytes = 4096;
  append(unwritten_, bytes);
  if (command.pages > 0 || unwritten_.size() >= batch_bytes) flush();
  if (command.pages > 0) count_pages_(++pages_, command.pages);
  if (cancel_requested()) throw Cancelled();
}

void StreamWriter::flush() {
  write_all(descriptor_, unwritten_, "to the printer");
  unwritten_.clear();
}

}  // namespace platen
