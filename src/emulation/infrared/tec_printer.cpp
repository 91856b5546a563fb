#include "emulation/infrared/tec_printer.hpp"

namespace platen::infrared::tec {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kShortFrame = 5;
constexpr std::size_t kFormVersions = 20;
constexpr std::size_t kTpclStatus = 7;
constexpr std::size_t kStatusType = 2;

Bytes ask(VirtualPrinter& printer, ByteView request) {
  printer.take_replies();  // this protocol has no automatic status
  printer.receive(request);
  return printer.take_replies();
}

// SOH STX text ETX EOT CR LF
Bytes text_of(const Bytes& frame) {
  return frame.size() > 6 ? Bytes(frame.begin() + 2, frame.end() - 4) : Bytes();
}

}  // namespace

Bytes Look::unrequested_status() const {
  Bytes changed = status;
  if (changed.size() == kTpclStatus) changed[kStatusType] = '2';
  return changed;
}

Bytes information_from(VirtualPrinter& printer, ByteView request) {
  return text_of(ask(printer, request));
}

std::optional<Look> look_at(VirtualPrinter& printer) {
  const Bytes frame = ask(printer, as_bytes("\033WS\n\0"sv));
  Look look;
  bool idle = false;
  if (frame.size() == kShortFrame) {
    const Byte code = frame[3];
    idle = code == 0x00;
    look.cover_open = code == 0x01;
    look.operating = code == 0x0B;
    look.printer_id = little_endian(frame[2], frame[1]);
    look.status.resize(kFormVersions);
    append(look.status, {code, frame[4]});
    const Bytes mode = information_from(printer, as_bytes("\033WX\n\0"sv));
    look.label_mode = as_text(mode).starts_with("LABEL");
  } else {
    look.status = text_of(frame);
    if (look.status.size() != kTpclStatus) return std::nullopt;
    const std::string_view code = as_text(look.status).substr(0, 2);
    idle = code == "00";
    look.cover_open = code == "01";
    look.operating = code == "02";
  }
  look.error = !idle && !look.operating && !look.cover_open;
  return look;
}

}  // namespace platen::infrared::tec
