#include "printers/b_sp2d/parser/parser.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "printers/b_sp2d/parser/framing.hpp"

namespace platen::b_sp2d {
namespace syntax {
namespace {

constexpr std::size_t kLongestTextRun = 256;
constexpr std::size_t kLongestDescription = 60;
constexpr int kMostSavedPages = 1'000'000;

// The field after `separator`, as a number.
int number_after(char separator, std::string_view parameters) {
  const std::size_t found = parameters.find(separator);
  return found == std::string_view::npos ? 0 : leading_number(parameters.substr(found + 1));
}

class StreamParser : public Parser {
 public:
  std::optional<Command> next(ByteView pending, bool at_end) override {
    const std::string_view text = as_text(pending);
    if (text[0] == '\0') return frame_filler(pending, at_end);
    if (!may_start_command(text[0])) return take_text(text, at_end);
    const Match match = match_command(text);
    const bool braced = text[0] == kOpeningBrace;
    if (match.undecided && !(braced && at_end)) return std::nullopt;
    if (match.spec == nullptr) return braced ? take_text(text, at_end) : take_unknown(1);
    const std::optional<Frame> frame = frame_command(*match.spec, text, at_end, pcx_progress_);
    if (!frame) return std::nullopt;
    pcx_progress_ = {};
    if (frame->broken) return take_unknown(frame->size);
    return take(*match.spec, text.substr(0, frame->size));
  }

  // LABEL mode ignores what it does not store in a form (6.10.1).
  bool accepts_query() const override { return !deaf_ && !(saving_ && language_ != kTpcl); }

  Bytes abandon() const override {
    Bytes bytes;
    const auto send = [&](std::string_view code) {
      const std::string_view opening(braced_ ? &kOpeningBrace : &kEscape, 1);
      append(bytes, concat(opening, code, terminator_of(opening)));
    };
    if (saving_) send("XP");
    if (drawing_) send("C");
    // RECEIPT mode has no way to drop a line short of a reset.
    if (line_open_) append(bytes, "\n");
    return bytes;
  }

  std::string describe(const Command& command, ByteView bytes) const override {
    std::string_view text = as_text(bytes);
    if (command.name == kText) return one_line(text.substr(0, kLongestDescription));
    if (command.name == kFiller) return concat(bytes.size(), " bytes");
    const Spec* spec = command.name == kUnknown ? nullptr : match_command(text).spec;
    if (spec == nullptr) return to_hex(bytes.first(std::min<std::size_t>(bytes.size(), 8)));
    text = parameters_of(*spec, text);
    if (spec->shape == Shape::fixed) return to_hex(as_bytes(text));
    text = text.substr(0, kLongestDescription);
    if (text.starts_with(';')) text.remove_prefix(1);
    const auto binary = std::find_if(text.begin(), text.end(), [](char letter) {
      return static_cast<Byte>(letter) < ' ' || static_cast<Byte>(letter) > '~';
    });
    return {text.begin(), binary};
  }

 private:
  bool may_start_command(char byte) const {
    return byte == kEscape || byte == kGroupSeparator ||
           (byte == kOpeningBrace && language_ != kReceipt);
  }

  Command take_unknown(std::size_t size) {
    deaf_ = true;
    return {size, kUnknown, Role::unknown};
  }

  // A run ends after a line feed or before a command.
  std::optional<Command> take_text(std::string_view text, bool at_end) {
    const std::size_t limit = std::min(text.size(), kLongestTextRun);
    std::size_t size = 1;
    while (size < limit && text[size - 1] != '\n' && !may_start_command(text[size])) ++size;
    const bool ends_line = text[size - 1] == '\n';
    if (size == text.size() && size < kLongestTextRun && !ends_line && !at_end) return std::nullopt;
    if (language_ == kTpcl || language_ == kLabel) return Command{size, kText, Role::unknown};
    line_open_ = !ends_line;
    deaf_ = false;
    return Command{size, kText, Role::content};
  }

  Command take(const Spec& spec, std::string_view text) {
    const std::string_view parameters = parameters_of(spec, text);
    Command command{text.size(), spec.name, role_of(spec, parameters)};
    braced_ = text[0] == kOpeningBrace;
    // The printer takes nothing for five seconds after a reset (5.14.1).
    deaf_ = spec.name == "ESC WR" || spec.name == "ESC @";
    if (deaf_) saving_ = drawing_ = line_open_ = false;
    follow_language(spec, parameters);
    if (spec.name == "ESC XS") command.pages = number_after(',', parameters);
    if (spec.name == "ESC X") command.pages = static_cast<Byte>(text[4]);
    if (saving_ && is_saved(spec)) {
      int& saved = saved_pages_[save_number_];
      saved = std::min(saved + command.pages, kMostSavedPages);
      return {command.size, command.name, Role::action};
    }
    if (spec.name == "ESC XQ") command.pages = saved_pages_[save_number(parameters)];
    follow_saving(spec, parameters);
    if (command.role == Role::content) follow_page(command);
    return command;
  }

  static Role role_of(const Spec& spec, std::string_view parameters) {
    if (spec.shape == Shape::graphic && stores_graphic(parameters)) return Role::action;
    // A format command that carries its data after "=" also draws it.
    const bool is_format = spec.name == "ESC PC" || spec.name == "ESC PV" || spec.name == "ESC XB";
    if (is_format && parameters.find('=') != std::string_view::npos) return Role::content;
    return spec.role;
  }

  // A raw job need not select a mode, but a command that only one mode has gives it away.
  void follow_language(const Spec& spec, std::string_view parameters) {
    if (spec.name == "ESC M") {
      const std::optional<PrintMode> mode = PrintMode::selected_by(parameters);
      if (!mode) return;
      language_ = mode->language();
    } else if (braced_ || (spec.shape == Shape::graphic && !stores_graphic(parameters))) {
      language_ = kTpcl;
    } else if (spec.languages == kTpcl || spec.languages == kLabel || spec.languages == kReceipt) {
      language_ = spec.languages;
    }
    drawing_ = drawing_ && language_ == kTpcl;
    line_open_ = line_open_ && language_ != kTpcl && language_ != kLabel;
  }

  std::size_t save_number(std::string_view parameters) const {
    return static_cast<std::size_t>(number_after(';', parameters)) % saved_pages_.size();
  }

  void follow_saving(const Spec& spec, std::string_view parameters) {
    if (spec.name == "ESC XP") saving_ = false;
    if (spec.name != "ESC XO") return;
    saving_ = true;
    save_number_ = save_number(parameters);
    saved_pages_[save_number_] = 0;
  }

  void follow_page(const Command& command) {
    if (language_ == kReceipt) {
      line_open_ = line_open_ || command.name == "GS k" || command.name == "ESC O";
      return;
    }
    if (language_ == kLabel) return;
    language_ = kTpcl;
    drawing_ = command.pages == 0 && command.name != "ESC C";
  }

  unsigned language_ = 0;  // not known yet
  bool braced_ = false;
  bool deaf_ = false;
  bool drawing_ = false;
  bool line_open_ = false;
  bool saving_ = false;
  std::size_t save_number_ = 0;
  std::array<int, 100> saved_pages_{};
  PcxProgress pcx_progress_;
};

}  // namespace
}  // namespace syntax

std::unique_ptr<Parser> make_parser() { return std::make_unique<syntax::StreamParser>(); }

}  // namespace platen::b_sp2d
