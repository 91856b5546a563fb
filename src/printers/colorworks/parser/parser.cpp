#include "printers/colorworks/parser/parser.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "printers/colorworks/parser/commands.hpp"

namespace platen::colorworks {
namespace {

constexpr int kMostCopies = 99'999'999;
constexpr std::size_t kLongestHeader = 80;
constexpr std::size_t kStretch = 64;
constexpr std::string_view kSpaces = " \t\r\n";

// The command that a control code stands for, if any (^XA, ^XZ, ^FS).
std::string_view alias(char code) {
  constexpr char kStx = 0x02;
  constexpr char kEtx = 0x03;
  constexpr char kSi = 0x0F;
  if (code == kStx) return "^XA";
  if (code == kEtx) return "^XZ";
  return code == kSi ? "^FS" : "";
}

// The number that `text` starts with, or 0. Like the printer, takes `most` for more (1.3.2).
int leading_number(std::string_view text, int most) {
  std::int64_t number = 0;
  for (const char digit : text.substr(std::min(text.find_first_not_of(kSpaces), text.size()))) {
    if (digit < '0' || digit > '9') break;
    number = std::min<std::int64_t>(number * 10 + (digit - '0'), most);
  }
  return static_cast<int>(number);
}

// A command whose data may be binary, and so may hold prefix characters.
struct Download {
  std::string_view name;
  std::size_t parameters;  // before the data
  std::size_t size_at;
  std::optional<std::size_t> format_at;  // without one the data is always binary
};
constexpr Download kDownloads[] = {{"^GF", 4, 1, 0}, {"~DY", 5, 3, 1}, {"~DE", 2, 1, {}}};

struct Format {
  bool has_field = false;
  bool stored = false;      // ^DF keeps the commands and prints nothing
  bool only_saved = false;  // ^IS or ^C(S keeps the image and prints nothing
  int copies = 1;
};

class LabelParser final : public Parser {
 public:
  std::optional<Command> next(ByteView pending, bool at_end) override {
    const std::string_view text = as_text(pending);
    if (text[0] == '\0') return frame_filler(pending, at_end);
    if (!starts_command(text[0])) return take_text(text, at_end);
    if (!alias(text[0]).empty()) return take(*find_command(alias(text[0])), text.substr(0, 1));

    // An identifier has two characters, or three around a parenthesis (1.3.2).
    const std::size_t code_size = text.size() > 2 && text[2] == '(' ? 4 : 3;
    if (text.size() < code_size) return std::nullopt;
    std::string code(text.substr(0, code_size));
    code[0] = text[0] == control_prefix_ ? '~' : '^';
    const CommandKind* found = find_command(code);
    const CommandKind kind = found != nullptr ? *found : CommandKind{kUnknown, Role::unknown};
    const std::optional<std::size_t> size = measure(kind, text, at_end);
    if (!size || *size > text.size()) return std::nullopt;
    return take(kind, text.substr(0, *size));
  }

  // Control commands are obeyed inside a format too (1.3.3), but one would end unfinished data.
  bool accepts_query() const override {
    return !unfinished_ && control_prefix_ == '~' && delimiter_ == ',';
  }

  Bytes abandon() const override {
    std::string commands;
    if (unfinished_ && is_graphic(last_.name)) commands += concat(control_prefix_, "DN");
    // Unlike ~JA, ~JX spares the finished formats that are waiting to print.
    if (format_) commands += concat(control_prefix_, "JX");
    if (delimiter_ != ',') commands += concat(control_prefix_, "CD,");
    if (format_prefix_ != '^') commands += concat(control_prefix_, "CC^");
    if (control_prefix_ != '~') commands += concat(control_prefix_, "CT~");
    return {commands.begin(), commands.end()};
  }

  std::string describe(const Command& command, ByteView bytes) const override {
    constexpr std::size_t kShown = 40;
    if (command.name == kBlank || command.name == kMoreData || command.name == kFiller) return {};
    std::string_view text = as_text(bytes);
    if (find_command(command.name) != nullptr) {
      text.remove_prefix(std::min(command.name.size(), text.size()));
    }
    text = text.substr(0, text.find_last_not_of(kSpaces) + 1);
    std::size_t shown = 0;
    while (shown < std::min(text.size(), kShown) && text[shown] >= ' ' && text[shown] <= '~') {
      ++shown;
    }
    return concat(text.substr(0, shown), shown < text.size() ? "..." : "");
  }

 private:
  static bool is_graphic(std::string_view name) {
    return name == "^GF" || name == "~DG" || name == "~DY";
  }

  bool starts_command(char byte) const {
    return byte == format_prefix_ || byte == control_prefix_ || byte == '\0' ||
           !alias(byte).empty();
  }

  // Whether kStretch bytes hold no prefix and no control code. It becomes vector code.
  bool is_plain_stretch(const char* text) const {
    Byte found = 0;
    for (std::size_t i = 0; i < kStretch; ++i) {
      found |= text[i] == format_prefix_ ? 1 : 0;
      found |= text[i] == control_prefix_ ? 1 : 0;
      found |= static_cast<Byte>(text[i]) < ' ' ? 1 : 0;
    }
    return found == 0;
  }

  // Where the next command starts, looking from `from` and no further than `limit`.
  std::optional<std::size_t> text_end(std::string_view text, std::size_t from, std::size_t limit,
                                      bool at_end) const {
    const std::size_t last = std::min(limit, text.size());
    std::size_t end = from;
    while (end + kStretch <= last && is_plain_stretch(&text[end])) end += kStretch;
    while (end < last && !starts_command(text[end])) ++end;
    if (end == text.size() && end < limit && !at_end) return std::nullopt;
    return end;
  }

  std::optional<std::size_t> measure(const CommandKind& kind, std::string_view text,
                                     bool at_end) const {
    if (kind.name == kUnknown) return text_end(text, 1, kLongestPiece, at_end);
    const std::size_t start = kind.name.size();
    // ^CC, ^CD and ^CT take any character, a prefix included.
    if (kind.role == Role::setting && kind.parameter_bytes == 1) return start + 1;
    if (const auto size = binary_size(kind.name, text)) return size;
    return text_end(text, start, std::min(start + kind.parameter_bytes, kLongestPiece), at_end);
  }

  // The size of the whole command, if its header is complete and announces binary data.
  std::optional<std::size_t> binary_size(std::string_view name, std::string_view text) const {
    const auto* download = std::find_if(std::begin(kDownloads), std::end(kDownloads),
                                        [&](const Download& known) { return known.name == name; });
    if (download == std::end(kDownloads)) return std::nullopt;
    std::size_t at = name.size();
    const std::string_view header =
        text.substr(0, text_end(text, at, kLongestHeader, true).value_or(0));
    int size = 0;
    for (std::size_t index = 0; index < download->parameters; ++index) {
      const std::size_t end = header.find(delimiter_, at);
      if (end == std::string_view::npos) return std::nullopt;
      const std::string_view value = header.substr(at, end - at);
      if (index == download->format_at && value.find_first_of("BC") == std::string_view::npos) {
        return std::nullopt;
      }
      if (index == download->size_at) size = leading_number(value, 999'999'999);
      at = end + 1;
    }
    return at + size;
  }

  std::optional<Command> take_text(std::string_view text, bool at_end) {
    const std::optional<std::size_t> size = text_end(text, 0, kLongestPiece, at_end);
    if (!size) return std::nullopt;
    if (unfinished_) {
      unfinished_ = *size == kLongestPiece;
      return Command{*size, kMoreData, last_.role};
    }
    if (text.substr(0, *size).find_first_not_of(kSpaces) == std::string_view::npos) {
      return Command{*size, kBlank, Role::content};
    }
    return Command{*size, kStrayText, Role::unknown};
  }

  Command take(const CommandKind& kind, std::string_view text) {
    const std::string_view name = kind.name;
    const std::string_view parameters = text.substr(std::min(name.size(), text.size()));
    Command command{text.size(), name, kind.role};
    unfinished_ = text.size() == kLongestPiece && !binary_size(name, text);
    if (name == "^XA") {
      if (!format_) format_.emplace();
    } else if (name[0] != '^') {
      if (name == "~JX" || name == "~JA" || name == "~JP" || name == "~JR") format_.reset();
      change_syntax(name, parameters);
    } else if (!format_) {
      command.role = Role::unknown;  // invalid here (1.3.3), so a replay must not make it valid
    } else if (name == "^XZ") {
      if (format_->has_field && !format_->stored && !format_->only_saved) {
        command.pages = format_->copies;
      }
      format_.reset();
    } else if (format_->stored) {
      command.role = Role::content;
    } else {
      add_to_format(*format_, kind, parameters);
      change_syntax(name, parameters);
    }
    last_ = command;
    return command;
  }

  void add_to_format(Format& format, const CommandKind& kind, std::string_view parameters) const {
    format.has_field = format.has_field || kind.prints;
    if (kind.name == "^PQ") format.copies = std::max(1, leading_number(parameters, kMostCopies));
    if (kind.name == "^DF") format.stored = true;
    if (kind.name == "^C(S") format.only_saved = parameters.starts_with('N');
    if (kind.name == "^IS") {
      format.only_saved = parameters.find(concat(delimiter_, 'N')) != std::string_view::npos;
    }
  }

  void change_syntax(std::string_view name, std::string_view parameters) {
    if (parameters.size() != 1 || parameters.find_first_of("CDT") == 0) return;
    if (name.substr(1) == "CC") format_prefix_ = parameters[0];
    if (name.substr(1) == "CT") control_prefix_ = parameters[0];
    if (name.substr(1) == "CD") delimiter_ = parameters[0];
  }

  char format_prefix_ = '^';
  char control_prefix_ = '~';
  char delimiter_ = ',';
  std::optional<Format> format_;
  Command last_;
  bool unfinished_ = false;  // more of last_ may follow
};

}  // namespace

std::unique_ptr<Parser> make_parser() { return std::make_unique<LabelParser>(); }

}  // namespace platen::colorworks
