#include "printers/brother_pj/parser/parser.hpp"

#include <array>

#include "printers/brother_reading/syntax.hpp"

namespace platen::brother_pj {
namespace {

using namespace brother_reading;
using namespace std::string_view_literals;

// ESC & 0 first last. The manual gives no layout; this is that of 24-pin ESC/P: for each character
// three widths, of which the second counts columns of three bytes.
std::size_t character_definitions(ByteView pending, std::size_t header) {
  std::size_t size = header;
  for (int code = pending[header - 2]; code <= pending[header - 1]; ++code) {
    if (size + 3 > pending.size()) return kIncomplete;
    size += 3 + 3 * pending[size + 1];
  }
  return size;
}

constexpr Syntax kRaster[] = {
    {"ESC ~ *", "\033~*", Role::content, 2, counted_data},
    {"ESC ~ $", "\033~$", Role::content, 2},
    {"ESC ~ J", "\033~J", Role::content, 1},
    {"ESC ~ FF", "\033~\f", Role::content, 0, nullptr, 1},
    {"ESC ~ p", "\033~p", Role::setting, 2},
    {"ESC ~ d", "\033~d", Role::setting, 2},
    {"ESC ~ f", "\033~f", Role::setting, 1},
    {"ESC ~ -", "\033~-", Role::setting, 1},
    {"ESC ~ w", "\033~w", Role::setting, 2},
    {"ESC ~ h", "\033~h", Role::setting, 2},
    {"ESC ~ l", "\033~l", Role::setting, 2},
    {"ESC ~ e F 1", "\033~eF\001", Role::action, 2},
    {"ESC ~ e C 1", "\033~eC\001", Role::action},
    {"ESC ~ R", "\033~R", Role::action},
};

constexpr Syntax kLegacy[] = {
    {"BS", "\b"},
    {"ESC +", "\033+", Role::setting, 1},
    {"ESC C 0", "\033C\0"sv, Role::setting, 1},
    {"ESC C", "\033C", Role::setting, 1},
    {"ESC N", "\033N", Role::setting, 1},
    {"ESC O", "\033O", Role::setting},
    {"ESC S", "\033S", Role::setting, 1},
    // 5.5 shows a parameter that it never explains and that ESC/P does not have.
    {"ESC T", "\033T", Role::setting},
    {"ESC x", "\033x", Role::setting, 1},
    {"ESC w", "\033w", Role::setting, 1},
    {"ESC & 0", "\033&\0"sv, Role::setting, 2, character_definitions},
    {"ESC %", "\033%", Role::setting, 1},
    {"ESC : 0", "\033:\0"sv, Role::setting, 2},
    {"ESC 6", "\0336", Role::setting},
    {"ESC 7", "\0337", Role::setting},
    {"ESC ?", "\033?", Role::setting, 2},
    {"ESC /", "\033/", Role::setting, 1},
    {"ESC b", "\033b", Role::setting, 1, tab_list},
};

// ESC K, L, Y and Z take the column size of the mode that ESC ? last gave them (5.9).
constexpr std::string_view kShortImages = "KLYZ";

bool only_moves_across(std::string_view name) {
  return name == "ESC ~ $" || name == "ESC $" || name == "ESC \\" || name == "CR" || name == "HT" ||
         name == "BS" || name == "SO" || name == "ESC SO" || name == "DC4";
}

class PjParser : public Parser {
 public:
  std::optional<Command> next(ByteView pending, bool at_end) override {
    std::optional<Command> command =
        legacy_or_raster_ ? frame({kRaster, common_escp_commands(), kLegacy, modeless_commands()},
                                  true, pending, at_end)
                          : frame({modeless_commands()}, false, pending, at_end);
    if (!command) return std::nullopt;
    if (command->role == Role::content && pending[0] == kEscape) {
      const std::size_t image = kShortImages.find(static_cast<char>(pending[1]));
      if (image != std::string_view::npos) {
        command->size = 4 + word_at(pending, 2) * column_bytes_[image];
        if (command->size > pending.size()) return std::nullopt;
      }
    }
    follow(*command, pending);
    return command;
  }

  bool accepts_query() const override { return page_ == Progress::none; }

  // A page prints as it arrives, so one that has begun must be fed out.
  Bytes abandon() const override {
    Bytes bytes;
    if (page_ == Progress::raster_line) append(bytes, "\033~J\001");
    if (page_ == Progress::raster_line || page_ == Progress::raster) append(bytes, "\033~\f");
    if (page_ == Progress::legacy) append(bytes, "\f");
    if (page_ != Progress::none) append(bytes, "\033@");
    return bytes;
  }

  std::string describe(const Command& command, ByteView bytes) const override {
    return describe_parameters(command, bytes);
  }

 private:
  enum class Progress { none, paper_untouched, legacy, raster, raster_line };

  void follow(const Command& command, ByteView bytes) {
    if (command.pages > 0) {
      page_ = Progress::none;
    } else if (command.role == Role::content || command.role == Role::unknown) {
      follow_content(command);
    } else if (command.name == "ESC i a") {
      legacy_or_raster_ = digit_value(bytes[3]) == 0;
    } else if (command.name == "ESC @") {
      if (page_ == Progress::paper_untouched) page_ = Progress::none;
      column_bytes_.fill(1);
    } else if (command.name == "ESC ?") {
      const std::size_t image = kShortImages.find(static_cast<char>(bytes[2]));
      const int size = bytes_per_column(bytes[3]);
      if (image != std::string_view::npos && size > 0) column_bytes_[image] = size;
    }
  }

  void follow_content(const Command& command) {
    if (command.name == "ESC ~ *") {
      page_ = Progress::raster_line;
    } else if (command.name == "ESC ~ J") {
      page_ = Progress::raster;
    } else if (command.role == Role::content && !only_moves_across(command.name)) {
      page_ = Progress::legacy;
    } else if (page_ == Progress::none) {
      page_ = Progress::paper_untouched;
    }
  }

  bool legacy_or_raster_ = true;
  Progress page_ = Progress::none;
  std::array<int, 4> column_bytes_{1, 1, 1, 1};
};

}  // namespace

std::unique_ptr<Parser> make_parser() { return std::make_unique<PjParser>(); }

}  // namespace platen::brother_pj
