#include "link/irda/echo_filter.hpp"

namespace platen::irda {
namespace {

// A USB adapter and a busy computer can hold received bytes back for this long.
constexpr Duration kLatestEcho = 150ms;
// No reply repeats a whole frame of this length.
constexpr std::size_t kConvincingEcho = 6;

}  // namespace

void EchoFilter::expect(ByteView sent, Instant sent_by) {
  if (!sent.empty()) bursts_.push_back({{sent.begin(), sent.end()}, sent_by + kLatestEcho});
}

Bytes EchoFilter::pass(ByteView received, Instant now) {
  Bytes passed;
  for (const Byte byte : received) {
    // Once the adapter is known to echo, a damaged echo is dropped too: it could hold an ACK.
    if (!bursts_.empty() && (echoes_ || byte == bursts_.front().bytes[matched_])) {
      if (++matched_ < bursts_.front().bytes.size()) continue;
      echoes_ = echoes_ || matched_ >= kConvincingEcho;
      matched_ = 0;
      bursts_.pop_front();
    } else {
      while (!bursts_.empty()) release(passed);
      passed.push_back(byte);
    }
  }
  while (received.empty() && !bursts_.empty() && now > bursts_.front().expiry) release(passed);
  return passed;
}

// What only began like an echo was the printer's.
void EchoFilter::release(Bytes& to) {
  if (!echoes_) append(to, ByteView(bursts_.front().bytes).first(matched_));
  matched_ = 0;
  bursts_.pop_front();
}

}  // namespace platen::irda
