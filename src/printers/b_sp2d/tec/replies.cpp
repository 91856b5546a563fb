#include "printers/b_sp2d/tec/replies.hpp"

#include "base/text.hpp"
#include "printers/b_sp2d/status.hpp"

namespace platen::b_sp2d::tec {
namespace {

constexpr Byte kSoh = 0x01;
constexpr Byte kStx = 0x02;
constexpr Byte kEtx = 0x03;
constexpr Byte kEot = 0x04;

constexpr std::size_t kIdSize = 2;
constexpr std::size_t kTpclBody = kIdSize + 7;        // status, its type, labels left
constexpr std::size_t kLabelBody = kIdSize + 20 + 2;  // form versions, status, battery

constexpr std::string_view kTpclLabelEnd = "13";
constexpr Byte kLabelEnd = 0x04;

Bytes serial_frame(ByteView body, bool as_label_end) {
  if (body.size() == kLabelBody) {
    return {kStx, body[0], body[1], as_label_end ? kLabelEnd : body[kLabelBody - 2], body.back()};
  }
  std::string digits(as_text(body.subspan(kIdSize)));
  if (as_label_end) digits.replace(0, kTpclLabelEnd.size(), kTpclLabelEnd);
  return information_frame(as_bytes(digits));
}

}  // namespace

std::optional<PrinterState> read_status_packet(ByteView body) {
  if (body.size() != kTpclBody && body.size() != kLabelBody) return std::nullopt;
  const Bytes frame = serial_frame(body, false);
  const Received received = FrameReader().read(frame);
  if (received.frames.size() != 1) return std::nullopt;
  const StatusFrame& status = received.frames.front();
  const Report report = decode_status(status, false);
  const bool in_error = report.status.blocks_printing();
  const bool idle = report.activity == Activity::idle;
  return PrinterState{
      .id = little_endian(body[1], body[0]),
      .in_tpcl = status.tpcl,
      .idle = idle && !in_error,
      .at_work = status.labels_left > 0 || (!idle && !in_error),
      .in_error = in_error,
      .drops_data = report.activity == Activity::dropped || report.activity == Activity::refused,
      .frame = frame,
      // The one error that counts as idle is "normal end + label end".
      .early_frame = serial_frame(body, idle && in_error)};
}

Bytes information_frame(ByteView body) {
  Bytes frame{kSoh, kStx};
  append(frame, body);
  append(frame, {kEtx, kEot, '\r', '\n'});
  return frame;
}

}  // namespace platen::b_sp2d::tec
