#include "printers/b_sp2d/identity.hpp"

#include "printers/b_sp2d/status_frame.hpp"

namespace platen::b_sp2d {
namespace {

using namespace std::string_view_literals;

// 5.15.1: every mode has it, and unlike WS and FM it leaves other printers no letter or line feed.
constexpr std::string_view kAskStatus = "\x1Bv";
// 5.15.3. LABEL mode lacks it, and its status frame cannot be told from that of RECEIPT mode.
constexpr std::string_view kAskVersion = "\x1BWV\n\0"sv;
constexpr std::string_view kFrameStart = "\x01\x02";
constexpr std::size_t kDateSize = 9;
constexpr std::size_t kModelSize = 7;
constexpr std::size_t kVersionSize = 5;

std::optional<std::string> model_in(std::string_view heard) {
  const std::size_t start = heard.rfind(kFrameStart);
  if (start == std::string_view::npos) return std::nullopt;
  const std::string_view text = heard.substr(start + kFrameStart.size());
  if (text.find('\x03') != kDateSize + kModelSize + kVersionSize) return std::nullopt;
  const std::string_view model = text.substr(kDateSize, kModelSize);
  return std::string(model.substr(0, model.find(' ')));
}

std::optional<Claim> read(ByteView heard) {
  const std::vector<StatusFrame> frames = FrameReader().read(heard).frames;
  if (frames.empty()) return std::nullopt;
  if (auto model = model_in(as_text(heard))) return Claim{std::move(*model)};
  return Claim{.product = "B-SP2D", .follow_up = frames.front().tpcl ? kAskVersion : ""};
}

}  // namespace

constexpr Identification kIdentification{Turn::mobile_status, kAskStatus, 1s, read};

}  // namespace platen::b_sp2d
