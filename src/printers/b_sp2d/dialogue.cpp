#include "printers/b_sp2d/dialogue.hpp"

#include "base/text.hpp"
#include "printers/b_sp2d/commands.hpp"
#include "printers/b_sp2d/parser/command_table.hpp"
#include "printers/b_sp2d/parser/print_mode.hpp"
#include "printers/b_sp2d/status.hpp"

namespace platen::b_sp2d {
namespace {

constexpr std::string_view kSelectMode = "ESC M";

// 10.3: three idle seconds empty the receive buffer. Filler could end as a syntax error.
constexpr Duration kUntilBufferEmpties = 3500ms;

// "[ESC] XS;I,aaaa,..."
Bytes with_issue_count(ByteView bytes, int count) {
  std::string text(as_text(bytes));
  const std::size_t start = text.find_first_of("0123456789", text.find(','));
  const std::size_t end = text.find_first_not_of("0123456789", start);
  if (end != std::string::npos) {
    const std::string digits = concat(count);
    if (digits.size() <= end - start) {
      text.replace(start, end - start, std::string(end - start - digits.size(), '0') + digits);
    }
  }
  return {text.begin(), text.end()};
}

class TpclDialogue final : public Dialogue {
 public:
  explicit TpclDialogue(bool raw) : raw_(raw) {}

  // 5.15.1 wants 20 ms between requests.
  DialogueRules rules() const override {
    return {.proof = Proof::idle,
            .window = 1,
            .draws_ahead = true,
            .deaf_during_fault = true,
            .interval = 50ms};
  }

  Bytes request() override {
    reader_.expect_answer();
    return request_status();
  }

  Heard hear(ByteView bytes) override {
    const Received received = reader_.read(bytes);
    Heard heard{.hold = received.hold};
    for (const StatusFrame& frame : received.frames) {
      in_tpcl_ = frame.tpcl;
      heard.reports.push_back(decode_status(frame, receipt1_));
    }
    return heard;
  }

  // The printer stores its mode, and may discard what follows a change too soon (3.4.2).
  Handling handling(const Command& command, ByteView /*bytes*/) const override {
    if (command.name != kSelectMode) return Handling::send;
    return in_tpcl_ && !raw_ ? Handling::skip : Handling::send_and_wait;
  }

  Duration note_sent(const Command& command, ByteView bytes) override {
    if (command.name != kSelectMode) return {};
    const std::string_view text = as_text(bytes);
    const syntax::Spec* spec = syntax::match_command(text).spec;
    if (spec == nullptr) return {};
    if (const auto mode = syntax::PrintMode::selected_by(syntax::parameters_of(*spec, text))) {
      receipt1_ = mode->language() == syntax::kReceipt && mode->resumes_after_error();
      in_tpcl_ = in_tpcl_ && mode->language() == syntax::kTpcl;
    }
    return {};
  }

  Resync resynchronise(std::size_t owed) const override {
    if (owed > 0) return {.quiet = kUntilBufferEmpties};
    // Only TPCL-LE has the command, and a raw job's label may build on the one before.
    return {in_tpcl_ && !raw_ ? clear_image_buffer() : Bytes{}};
  }

  Bytes for_copies(const Command& command, ByteView bytes, int left) const override {
    if (command.name == "ESC XS") return with_issue_count(bytes, left);
    Bytes same(bytes.begin(), bytes.end());
    constexpr std::size_t kFormCount = 4;
    if (command.name == "ESC X" && left < command.pages) same[kFormCount] = low_byte(left);
    return same;
  }

 private:
  FrameReader reader_;
  bool raw_;
  bool in_tpcl_ = false;
  bool receipt1_ = false;
};

}  // namespace

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& setup) {
  return std::make_unique<TpclDialogue>(!setup.stock);
}

}  // namespace platen::b_sp2d
