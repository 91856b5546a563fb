#include "printers/pp7mx/dialogue.hpp"

#include "printers/flow_control.hpp"
#include "printers/pp7mx/commands.hpp"
#include "printers/pp7mx/parser/commands.hpp"
#include "printers/pp7mx/status.hpp"

namespace platen::pp7mx {
namespace {

constexpr std::size_t kReplies = 4;
// CAN (7) does nothing outside page mode.
constexpr Byte kCancelPageData = 0x18;

// The manual gives no speed. A row takes this long at 100 mm/s.
constexpr Duration kRowTime = Duration(254ms) / kDpi;
constexpr Duration kCutTime = 300ms;
constexpr Dots kDefaultLineSpacing = kDpi / 6;
constexpr int kFewestCharactersOnLine = 32;
// For barcodes, stored images and page mode, whose heights are not followed.
constexpr Dots kBlockRows = (40_mm).dots(kDpi);

class ReceiptDialogue final : public Dialogue {
 public:
  DialogueRules rules() const override {
    return {.proof = Proof::elapsed, .window = 2, .padding = kCancelPageData};
  }

  Bytes request() override {
    replies_.clear();
    answer_due_ = true;
    return request_status();
  }

  Heard hear(ByteView bytes) override {
    Heard heard;
    for (const Byte byte : bytes) {
      if (is_flow_control(byte)) heard.hold = byte == kXoff;
      if (!answer_due_ || !is_status_reply(byte)) continue;
      // Only its place says what a reply answers. Any surplus is stale, and so comes first.
      if (replies_.size() == kReplies) replies_.erase(replies_.begin());
      replies_.push_back(byte);
    }
    if (!answer_due_ || replies_.size() < kReplies) return heard;
    if (auto report = decode_status({replies_[0], replies_[1], replies_[2], replies_[3]})) {
      heard.reports.push_back(std::move(*report));
      answer_due_ = false;
    }
    return heard;
  }

  Duration note_sent(const Command& /*command*/, ByteView bytes) override {
    const Op op = identify(bytes).op;
    follow_spacing(op, bytes);
    return rows_fed(op, bytes) * kRowTime +
           (op == Op::cut || op == Op::partial_cut ? kCutTime : Duration{});
  }

  // (17): ESC @ empties the print buffer without printing it.
  Resync resynchronise(std::size_t owed) const override {
    Bytes bytes(owed);
    select_printer(bytes);
    initialize(bytes);
    // Half a page may have printed, and must not become the top of the next.
    if (owed > 0) feed_to_blade_and_cut(bytes, CutStyle::partial);
    return {bytes};
  }

 private:
  Dots rows_of(int units) const { return units * kDpi / units_per_inch_; }

  void follow_spacing(Op op, ByteView bytes) {
    if (op == Op::motion_units) units_per_inch_ = bytes[3] == 0 ? kDpi : bytes[3];
    if (op == Op::line_spacing) line_spacing_ = rows_of(bytes[2]);
    if (op == Op::initialize) units_per_inch_ = kDpi;
    if (op == Op::initialize || op == Op::default_line_spacing) line_spacing_ = kDefaultLineSpacing;
  }

  Dots rows_fed(Op op, ByteView bytes) const {
    switch (op) {
      case Op::feed_units:
        return rows_of(bytes[2]);
      case Op::feed_lines:
        return bytes[2] * line_spacing_;
      case Op::line_feed:
        return line_spacing_;
      case Op::text:
        return static_cast<int>(bytes.size()) / kFewestCharactersOnLine * line_spacing_;
      case Op::raster_image:
        return word_at(bytes, 6);
      case Op::barcode:
      case Op::print_symbol:
      case Op::print_flash_image:
      case Op::print_page:
      case Op::print_page_and_leave:
        return kBlockRows;
      default:
        return 0;
    }
  }

  Bytes replies_;
  bool answer_due_ = false;
  int units_per_inch_ = kDpi;
  Dots line_spacing_ = kDefaultLineSpacing;
};

}  // namespace

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& /*setup*/) {
  return std::make_unique<ReceiptDialogue>();
}

}  // namespace platen::pp7mx
