#include "printers/colorworks/dialogue.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "printers/colorworks/commands.hpp"
#include "printers/colorworks/status.hpp"

namespace platen::colorworks {
namespace {

constexpr char kStx = 0x02;
constexpr char kEtx = 0x03;
constexpr std::size_t kLongestReply = 256;
constexpr std::string_view kCancelDownload = "~DN";
// Unlike ~JA, it spares the finished formats that are waiting to print.
constexpr std::string_view kCancelOpenFormat = "~JX";

class LabelDialogue final : public Dialogue {
 public:
  DialogueRules rules() const override {
    return {.proof = Proof::counter, .window = 4, .interval = 200ms, .padding = Byte{'\n'}};
  }

  Bytes request() override {
    reply_.reset();
    replies_ = {};
    answer_due_ = true;
    return request_status();
  }

  Heard hear(ByteView bytes) override {
    Heard heard;
    for (const char letter : as_text(bytes)) {
      if (letter == kStx) {
        reply_.emplace();
      } else if (reply_ && letter == kEtx) {
        if (file_reply(replies_, *reply_)) complete(heard);
        reply_.reset();
      } else if (reply_ && reply_->size() == kLongestReply) {
        reply_.reset();
      } else if (reply_ && letter != ' ') {  // the manual's examples have spaces after commas
        reply_->push_back(letter);
      }
    }
    return heard;
  }

  // Line feeds are data to a binary download and mean nothing elsewhere.
  Resync resynchronise(std::size_t owed) const override {
    Bytes bytes(owed, '\n');
    append(bytes, concat(kCancelDownload, kCancelOpenFormat));
    return {bytes};
  }

  Bytes restore(Bytes settings) const override {
    if (settings.empty()) return settings;
    const std::string_view text = as_text(settings);
    // STX and ETX stand for ^XA and ^XZ whatever the prefix has become.
    const bool changes_prefix =
        text.find("^CC") != std::string_view::npos || text.find("~CC") != std::string_view::npos;
    const std::string format = changes_prefix ? concat(kStx, text, kEtx) : format_of(text);
    return {format.begin(), format.end()};
  }

  Bytes for_copies(const Command& command, ByteView bytes, int left) const override {
    if (command.name != "^PQ") return {bytes.begin(), bytes.end()};
    const std::string_view text = as_text(bytes);
    const std::size_t start = command.name.size();
    const std::size_t end = std::min(text.find_first_not_of(" 0123456789", start), text.size());
    const std::string changed = concat(text.substr(0, start), left, text.substr(end));
    return {changed.begin(), changed.end()};
  }

 private:
  void complete(Heard& heard) {
    if (std::optional<Report> report = decode_status(replies_)) {
      report->requested = answer_due_;
      answer_due_ = false;
      heard.reports.push_back(std::move(*report));
    }
    replies_ = {};
  }

  std::optional<std::string> reply_;  // since its STX
  StatusReplies replies_;
  bool answer_due_ = false;
};

}  // namespace

std::unique_ptr<Dialogue> make_dialogue(const DialogueSetup& /*setup*/) {
  return std::make_unique<LabelDialogue>();
}

}  // namespace platen::colorworks
