#pragma once

#include "base/text.hpp"
#include "printers/registry.hpp"
#include "support/fixtures.hpp"

namespace platen::test {

// A dialogue and its family's parser. Without a page size, the job is raw.
class Conversation {
 public:
  explicit Conversation(std::string_view model, std::string_view page_size = {});

  Dialogue* operator->() const { return dialogue_.get(); }

  // Makes a request and hears `reply`, which must give exactly one report.
  Report ask(ByteView reply);
  // The same without a request.
  Report overhear(ByteView bytes);

  // Notes the commands as sent, and adds up their times.
  Duration send(ByteView commands);
  // Sends commands until one is objected to: "NAME: message", or else empty.
  std::string send_until_objection(ByteView commands);

  // Of the one command in `bytes`.
  Handling handling(ByteView bytes);
  Bytes for_copies(ByteView commands, int left);

 private:
  void for_each(ByteView commands, const CommandSplitter::Handler& handler);

  std::unique_ptr<Dialogue> dialogue_;
  std::unique_ptr<Parser> parser_;
};

// "printing cover-open-error media-low-warning". Fails on a keyword outside the catalogue.
std::string summary(const Report& report);

// A Brother frame from a QL-1100 with 62 mm tape, with the bytes at some offsets changed.
Bytes brother_frame(std::initializer_list<std::pair<int, Byte>> changes = {});

// A healthy ColorWorks's replies, with some changed: {"^S(SEA,E", "SN"}.
Bytes label_replies(
    std::initializer_list<std::pair<std::string_view, std::string_view>> changes = {});

// A TPCL-LE frame around its seven digits.
Bytes tpcl_frame(std::string_view digits);

Bytes joined(std::initializer_list<Bytes> parts);

}  // namespace platen::test
