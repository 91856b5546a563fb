#include "printers/pp7mx/parser/parser.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "printers/pp7mx/parser/commands.hpp"

namespace platen::pp7mx {
namespace {

constexpr std::array<Byte, 3> kSelectPrinter = {0x1B, '=', 1};
constexpr std::array<Byte, 2> kInitialize = {0x1B, '@'};
constexpr std::array<Byte, 4> kFeedAndCut = {0x1D, 'V', 66, 0};

// The printer may take the next byte as part of these: a parameter that we do not know of, or the
// second half of a Chinese character.
bool may_continue(const Syntax& syntax, ByteView bytes) {
  if (syntax.op == Op::text) return bytes.back() >= 0x80;
  if (syntax.op == Op::unknown) return syntax.prefix.empty();
  return syntax.name == "ESC i" && bytes.size() == 2;
}

class ReceiptParser final : public Parser {
 public:
  std::optional<Command> next(ByteView pending, bool at_end) override {
    if (pending[0] == 0) {
      const std::optional<Command> filler = frame_filler(pending, at_end);
      between_commands_ = between_commands_ || filler.has_value();
      return filler;
    }
    const Syntax& syntax = identify(pending);
    const std::optional<std::size_t> size = command_size(syntax, pending, at_end);
    if (!size) return std::nullopt;
    const ByteView bytes = pending.first(*size);
    Command command{*size, syntax.name, syntax.role, 0};
    between_commands_ = !may_continue(syntax, bytes);
    if (syntax.op == Op::select_device) selected_ = selects_printer(bytes);
    if (!selected_) return command;

    follow_buffer(syntax.op, bytes);
    if (ends_page(syntax.op, bytes)) {
      // A cut straight after the end of a page only moves paper.
      if (!page_begun_) command.role = Role::action;
      command.pages = page_begun_ ? 1 : 0;
      page_begun_ = false;
    }
    return command;
  }

  bool accepts_query() const override { return between_commands_; }

  Bytes abandon() const override {
    Bytes bytes;
    if (!selected_) append(bytes, kSelectPrinter);
    // (17): nothing else empties the print buffer in standard mode without printing it.
    if (buffered_ || page_mode_) append(bytes, kInitialize);
    if (paper_used_) append(bytes, kFeedAndCut);
    return bytes;
  }

  std::string describe(const Command& /*command*/, ByteView bytes) const override {
    const Syntax& syntax = identify(bytes);
    if (syntax.op == Op::text || bytes[0] == 0) return concat(bytes.size(), " bytes");
    if (syntax.op == Op::bit_image) {
      return concat("mode ", bytes[2], ", ", word_at(bytes, 3), " columns");
    }
    if (syntax.op == Op::raster_image) {
      return concat(word_at(bytes, 4) * 8, " x ", word_at(bytes, 6), " dots");
    }
    constexpr std::size_t kMostShown = 8;
    const ByteView rest = bytes.subspan(
        syntax.prefix.starts_with(as_text(bytes.first(1))) ? syntax.prefix.size() : 0);
    return to_hex(rest.first(std::min(rest.size(), kMostShown))) +
           (rest.size() > kMostShown ? " ..." : "");
  }

 private:
  bool ends_page(Op op, ByteView bytes) const {
    if (page_mode_) return false;
    return op == Op::cut || op == Op::partial_cut || (op == Op::feed_lines && bytes[2] == 0);
  }

  void follow_buffer(Op op, ByteView bytes) {
    switch (op) {
      case Op::text:
        // A full line prints by itself, and the narrowest holds 16 double-width characters.
        line_characters_ += bytes.size();
        if (line_characters_ > 16 && !page_mode_) paper_used_ = true;
        [[fallthrough]];
      case Op::tab:
      case Op::bit_image:
      case Op::absolute_position:
      case Op::relative_position:
        buffered_ = page_begun_ = true;
        break;
      case Op::feed_units:
      case Op::feed_lines:
        if (bytes[2] != 0 || buffered_) print();
        break;
      case Op::line_feed:
      case Op::raster_image:
      case Op::print_flash_image:
      case Op::barcode:
      case Op::print_symbol:
        print();
        break;
      case Op::enter_page_mode:
        page_mode_ = true;
        break;
      case Op::print_page:
        if (page_mode_) paper_used_ = page_begun_ = true;
        break;
      case Op::print_page_and_leave:
        if (page_mode_) paper_used_ = page_begun_ = true;
        [[fallthrough]];
      case Op::leave_page_mode:
        if (page_mode_) clear_buffer();
        break;
      case Op::initialize:
        clear_buffer();
        break;
      case Op::cut:
      case Op::partial_cut:
        if (!page_mode_) paper_used_ = false;
        break;
      default:
        break;
    }
  }

  void print() {
    if (page_mode_) return;
    paper_used_ = page_begun_ = true;
    clear_buffer();
  }

  void clear_buffer() {
    buffered_ = page_mode_ = false;
    line_characters_ = 0;
  }

  bool between_commands_ = true;
  bool selected_ = true;
  bool page_mode_ = false;
  bool buffered_ = false;
  bool page_begun_ = false;
  bool paper_used_ = false;  // since the last cut
  std::size_t line_characters_ = 0;
};

}  // namespace

std::unique_ptr<Parser> make_parser() { return std::make_unique<ReceiptParser>(); }

}  // namespace platen::pp7mx
