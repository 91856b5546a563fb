#include "printers/brother_pj/dialogue.hpp"

#include <algorithm>

#include "printers/brother_pj/commands.hpp"
#include "printers/brother_pj/status.hpp"

namespace platen::brother_pj {
namespace {

// The printer does not answer while it prints, so these are upper bounds: about 10 mm/s.
constexpr Duration kFeedStepTime = 14ms;  // of ESC J or ESC ~ J: at most 1/180 inch
constexpr Duration kTextLineTime = 30 * kFeedStepTime;
constexpr Duration kSheetTime = 36s;  // the feed to the end of a Legal sheet

bool is_raster(const Command& command) { return command.name.starts_with("ESC ~"); }

class PjDialogue final : public Dialogue {
 public:
  DialogueRules rules() const override {
    return {.proof = Proof::idle, .retry = 250ms, .padding = Byte{0}};
  }

  Bytes request() override {
    reader_.expect_answer();
    return brother::request_status();
  }

  Heard hear(ByteView bytes) override {
    Heard heard;
    for (const brother::StatusFrame& frame : reader_.read(bytes)) {
      heard.reports.push_back(decode_status(frame));
    }
    return heard;
  }

  // What an earlier job left open is taken to be in the language of this one.
  void foresee(const Command& command) override {
    if (!raster_ && command.role == Role::content) raster_ = is_raster(command);
  }

  Duration note_sent(const Command& command, ByteView bytes) override {
    if (command.role == Role::content) raster_ = is_raster(command);
    if (command.pages > 0) return kSheetTime;
    if (command.name == "ESC J" || command.name == "ESC ~ J") return bytes.back() * kFeedStepTime;
    return command.name == "LF" ? kTextLineTime : Duration{};
  }

  // A page prints as it arrives, so one that was cut short must be fed out.
  Resync resynchronise(std::size_t owed) const override {
    Bytes bytes(std::max<std::size_t>(owed, kFlushNuls));
    if (owed > 0) {
      append(bytes, select_printing_mode());
      const bool raster = raster_.value_or(false);
      if (raster) append_line_feeds(bytes, 1);
      append(bytes, raster ? end_raster_page() : brother::form_feed());
    }
    append(bytes, brother::initialize());
    return {bytes};
  }

 private:
  brother::FrameReader reader_;
  std::optional<bool> raster_;
};

}  // namespace

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& /*setup*/) {
  return std::make_unique<PjDialogue>();
}

}  // namespace platen::brother_pj
