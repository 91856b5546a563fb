#pragma once

#include <algorithm>

#include "base/error.hpp"
#include "support/fixtures.hpp"

// Helpers for the QL and PocketJet tests, which write streams in hex.
namespace platen::test {

using MakeParser = std::unique_ptr<Parser> (*)();

inline std::string repeated(std::string_view digits, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += digits;
  return all;
}

// "NAME/size role, ..." with the role's initial, or p at the end of a page.
inline std::string listing(MakeParser make_parser, ByteView stream, std::size_t piece) {
  std::vector<std::string> commands;
  const auto parser = make_parser();
  CommandSplitter splitter(*parser, [&](const Command& command, ByteView) {
    const char role = command.pages > 0 ? 'p' : "scaqu"[static_cast<int>(command.role)];
    commands.push_back(concat(command.name, '/', command.size, role));
  });
  for (std::size_t at = 0; at < stream.size(); at += piece) {
    splitter.feed(stream.subspan(at, std::min(piece, stream.size() - at)));
  }
  splitter.finish();
  return join(commands, ", ");
}

// The listing, if pieces of every size give the same one.
inline std::string listing(MakeParser make_parser, const std::string& digits) {
  const Bytes stream = hex(digits);
  std::string whole = listing(make_parser, stream, stream.size());
  for (std::size_t piece = 1; piece < std::min<std::size_t>(stream.size(), 40); ++piece) {
    if (listing(make_parser, stream, piece) != whole) throw Error("Pieces of ", piece, " differ");
  }
  return whole;
}

// The job cut short after each of its commands, and abandoned.
inline std::vector<std::string> abandoned_jobs(MakeParser make_parser, const std::string& digits) {
  std::vector<std::string> jobs;
  std::string sent;
  const auto parser = make_parser();
  CommandSplitter splitter(*parser, [&](const Command&, ByteView bytes) {
    sent += to_hex(bytes);
    jobs.push_back(sent + to_hex(parser->abandon()));
  });
  splitter.feed(hex(digits));
  splitter.finish();
  return jobs;
}

inline bool accepts_query_after(MakeParser make_parser, const std::string& digits) {
  const auto parser = make_parser();
  CommandSplitter splitter(*parser, [](const Command&, ByteView) {});
  splitter.feed(hex(digits));
  return parser->accepts_query();
}

inline Size paper_size(const Sheet& sheet) { return std::get<Bitmap>(sheet.ink).size(); }
inline Rect ink_area(const Sheet& sheet) { return printed_dots(sheet).ink_bounds(); }
inline Bitmap inked_part(const Sheet& sheet) {
  return printed_dots(sheet).cropped(ink_area(sheet));
}

}  // namespace platen::test
