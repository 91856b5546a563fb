#include "printers/brother_ql/dialogue.hpp"

#include <algorithm>

#include "printers/brother_ql/commands.hpp"
#include "printers/brother_ql/roll_check.hpp"
#include "printers/brother_ql/status.hpp"
#include "printers/brother_reading/syntax.hpp"

namespace platen::brother_ql {
namespace {

// The most that any QL needs to flush a half-received raster command.
constexpr std::size_t kFlushNuls = 400;

// Upper bounds: about 40 mm/s, and time to start, feed and cut.
constexpr Duration kLineTime = 2ms;
constexpr Duration kPageTime = 3s;
constexpr Dots kLongestLabel = 1941;

bool is_raster_line(const Command& command) { return command.name == "g" || command.name == "Z"; }

class QlDialogue final : public Dialogue {
 public:
  explicit QlDialogue(const std::optional<Stock>& stock)
      : stock_roll_(stock ? wanted_for(*stock) : std::nullopt) {}

  DialogueRules rules() const override {
    return {.proof = Proof::idle, .answers_in_turn = true, .padding = Byte{0}};
  }

  Bytes request() override {
    reader_.expect_answer();
    return brother::request_status();
  }

  Heard hear(ByteView bytes) override {
    Heard heard;
    for (const brother::StatusFrame& frame : reader_.read(bytes)) {
      loaded_ = roll_size(frame.media_type, frame.media_mm);
      cooling_ = is_cooling(frame, cooling_);
      heard.reports.push_back(decode_status(frame, cooling_));
    }
    return heard;
  }

  std::optional<Condition> objection(const Command& command, ByteView bytes) const override {
    const std::optional<WantedRoll> wanted = roll_wanted(command, bytes);
    return wanted && loaded_ ? wrong_roll(*wanted, *loaded_) : std::nullopt;
  }

  Duration note_sent(const Command& command, ByteView bytes) override {
    if (is_raster_line(command)) {
      raster_ = true;
      return kLineTime;
    }
    if (command.name == "ESC i a") {
      raster_ = brother_reading::digit_value(bytes[3]) == static_cast<int>(CommandMode::raster);
    } else if (command.name == "ESC i !") {
      notifies_ = bytes[3] == 0;
    } else if (command.name == "ESC ( C") {
      escp_length_ = brother_reading::word_at(bytes, 5);
    }
    if (command.pages == 0) return {};
    announced_ = raster_ && notifies_;
    return raster_ ? kPageTime : kPageTime + escp_length_ * kLineTime;
  }

  bool announces_pages() const override { return announced_; }

  Resync resynchronise(std::size_t owed) const override {
    Bytes bytes(std::max(owed, kFlushNuls));
    append(bytes, brother::initialize());
    return {bytes};
  }

 private:
  // A Raster page names its own roll. An ESC/P page does not, so the job's paper stands in.
  std::optional<WantedRoll> roll_wanted(const Command& command, ByteView bytes) const {
    if (command.name == "ESC i z") return wanted_by(bytes);
    if (raster_ || is_raster_line(command)) return std::nullopt;
    return command.role == Role::content || command.name == "ESC ( C" ? stock_roll_ : std::nullopt;
  }

  brother::FrameReader reader_;
  std::optional<WantedRoll> stock_roll_;
  std::optional<RollSize> loaded_;
  Dots escp_length_ = kLongestLabel;
  bool cooling_ = false;
  bool raster_ = false;
  bool notifies_ = false;  // an earlier job may have turned notification off
  bool announced_ = false;
};

}  // namespace

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& setup) {
  return std::make_unique<QlDialogue>(setup.stock);
}

}  // namespace platen::brother_ql
