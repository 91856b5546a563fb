// Native streams. The input is a model, a part, and the stream.

#include "emulation/registry.hpp"
#include "peers.hpp"

namespace platen::fuzz {
namespace {

void feed_in_pieces(ByteView stream, std::size_t size, const Sink& sink) {
  for (Input pieces(stream); !pieces.empty();) sink(pieces.take(size));
}

// What delivery does with each command of a raw job.
void deliver_stream(const Model& model, ByteView stream, std::size_t piece_size) {
  const auto parser = model.family->make_parser();
  const auto dialogue = model.family->make_dialogue({model, model.stock(model.default_stock)});
  Bytes seen;
  Bytes settings;
  CommandSplitter splitter(*parser, [&](const Command& command, ByteView view) {
    require(command.size > 0 && command.pages >= 0, "a command has bytes, and no negative pages");
    const Bytes bytes(view.begin(), view.end());
    append(seen, bytes);
    if (command.role == Role::setting) append(settings, bytes);
    parser->describe(command, bytes);
    parser->accepts_query();
    parser->abandon();
    dialogue->foresee(command);
    dialogue->objection(command, bytes);
    dialogue->handling(command, bytes);
    dialogue->for_copies(command, bytes, 1);
    require(dialogue->note_sent(command, bytes) >= Duration(), "no command takes negative time");
  });
  require(accepts([&] {
            feed_in_pieces(stream, piece_size, [&](ByteView piece) { splitter.feed(piece); });
          }),
          "a parser refuses nothing");
  dialogue->restore(settings);
  splitter.finish();
  require(as_text(seen) == as_text(stream), "the commands make up the stream");
}

// Goes on after a refusal, as a printer does.
void draw_stream(const Model& model, ByteView stream, const std::optional<Stock>& loaded) {
  SmallTray tray;
  const auto emulator = make_emulator({model, loaded}, tray);
  const auto parser = model.family->make_parser();
  CommandSplitter splitter(*parser, [&](const Command& command, ByteView bytes) {
    accepts([&] { emulator->execute(command, Bytes(bytes.begin(), bytes.end())); });
  });
  splitter.feed(stream);
  splitter.finish();
  emulator->finish();
}

void print_stream(const Model& model, ByteView stream, std::size_t piece_size) {
  SmallTray tray;
  Instant now;
  const auto printer = make_virtual_printer({{model}, {}, true}, tray, now);
  feed_in_pieces(stream, piece_size, [&](ByteView piece) {
    printer->receive(piece);
    printer->advance(now += 25ms);
    printer->take_replies();
  });
  printer->advance(now + 1min);
  printer->control("flush");
}

}  // namespace

void run(Input& input) {
  const Model& model = input.model();
  const int part = input.below(5);
  const Byte parameter = input.byte();
  const Bytes stream = input.rest();
  if (part == 0) deliver_stream(model, stream, parameter + 1);
  if (part == 1) find_language(stream, *model.family);
  if (part == 2) draw_stream(model, stream, std::nullopt);
  if (part == 3) draw_stream(model, stream, model.stocks[parameter % model.stocks.size()]);
  if (part == 4) print_stream(model, stream, parameter + 1);
}

}  // namespace platen::fuzz
