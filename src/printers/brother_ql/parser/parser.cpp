#include "printers/brother_ql/parser/parser.hpp"

#include "printers/brother_ql/parser/commands.hpp"

namespace platen::brother_ql {
namespace {

using namespace brother_reading;
using namespace reading;

// The most that any QL needs to flush a half-received raster command.
constexpr std::size_t kFlushingNuls = 400;

class QlParser : public Parser {
 public:
  std::optional<Command> next(ByteView pending, bool at_end) override {
    std::optional<Command> command = frame_in_mode(pending, at_end);
    if (!command) return command;
    // ESC iX?1 reads the default that ESC iX?2 stores (5.10).
    if (command->name == "ESC i X" && pending[4] == '1') command->role = Role::query;
    if (command->name == "ESC i B" && pending[command->size - 1] != '\\') {
      command = Command{command->size, kUnknown, Role::unknown};
    }
    follow(*command, pending);
    return command;
  }

  bool accepts_query() const override { return !page_open_; }

  Bytes abandon() const override {
    if (!page_open_ && !more_pages_promised_) return {};
    Bytes bytes(mode_ == kRasterMode ? kFlushingNuls : 0);
    append(bytes, {kEscape, '@'});
    return bytes;
  }

  std::string describe(const Command& command, ByteView bytes) const override {
    return describe_parameters(command, bytes);
  }

 private:
  std::optional<Command> frame_in_mode(ByteView pending, bool at_end) const {
    if (mode_ == kRasterMode) {
      return frame({raster_commands(), modeless_commands()}, false, pending, at_end);
    }
    if (mode_ == kEscpMode || mode_ == kStartUpMode) {
      return frame({common_escp_commands(), modeless_commands(), escp_commands()}, true, pending,
                   at_end);
    }
    return frame({modeless_commands()}, false, pending, at_end);
  }

  void follow(const Command& command, ByteView bytes) {
    if (command.pages > 0) {
      page_open_ = false;
      more_pages_promised_ = mode_ == kRasterMode && command.name == "FF";
    } else if (command.role == Role::content || command.role == Role::unknown) {
      page_open_ = true;
    } else if (command.name == "ESC @") {
      page_open_ = false;
      more_pages_promised_ = false;
    } else if (command.name == "ESC i a") {
      mode_ = digit_value(bytes[3]);
    } else if (command.name == kFiller && mode_ == kStartUpMode && !page_open_) {
      // Raster-only models are sent no ESC i a; their jobs begin with NULs, which ESC/P lacks.
      mode_ = kRasterMode;
    }
  }

  int mode_ = kStartUpMode;
  bool page_open_ = false;
  bool more_pages_promised_ = false;
};

}  // namespace

std::unique_ptr<Parser> make_parser() { return std::make_unique<QlParser>(); }

}  // namespace platen::brother_ql
