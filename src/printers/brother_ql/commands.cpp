#include "printers/brother_ql/commands.hpp"

namespace platen::brother_ql {
namespace {

using brother::kEsc;

constexpr Byte kPreferQuality = 0x40;
constexpr Byte kRecovery = 0x80;
constexpr Byte kAutoCut = 0x40;
constexpr Byte kCutAtEnd = 0x08;
constexpr Byte kPackBits = 0x02;
constexpr Byte kPrintLastPage = 0x1A;

constexpr Byte flag(bool on, Byte bits = 1) { return on ? bits : 0; }

}  // namespace

Bytes switch_command_mode(CommandMode mode) { return {kEsc, 'i', 'a', static_cast<Byte>(mode)}; }

Bytes select_portrait() { return {kEsc, 'i', 'L', 0}; }
Bytes align_left() { return {kEsc, 'a', 0}; }
Bytes specify_page_length(Dots length) {
  return {kEsc, '(', 'C', 2, 0, low_byte(length), high_byte(length)};
}
Bytes move_down_to(Dots top) { return {kEsc, '(', 'V', 2, 0, low_byte(top), high_byte(top)}; }
Bytes specify_cutting(bool cut) { return {kEsc, 'i', 'C', flag(cut)}; }

Bytes notify_status(bool on) { return {kEsc, 'i', '!', flag(!on)}; }

Bytes describe_page(const PageDescription& page) {
  const DkRoll& roll = page.roll;
  // The printer refuses a job whose checked size differs from its own idea of the roll.
  const Byte checks = kCheckType | flag(roll.known != KnownSize::neither, kCheckWidth) |
                      flag(roll.known == KnownSize::both && !roll.is_tape(), kCheckLength);
  const Byte flags = kRecovery | checks | flag(page.prefer_quality, kPreferQuality);
  Bytes command{kEsc, 'i', 'z', flags, roll.is_tape() ? kTape : kDieCut};
  append(command, {low_byte(roll.declared_mm.width), low_byte(roll.declared_mm.height)});
  for (const int shift : {0, 8, 16, 24}) command.push_back(low_byte(page.lines >> shift));
  append(command, {flag(!page.first), 0});
  return command;
}

Bytes set_auto_cut(bool on) { return {kEsc, 'i', 'M', flag(on, kAutoCut)}; }
Bytes set_cut_interval(int pages) { return {kEsc, 'i', 'A', low_byte(pages)}; }
Bytes set_cut_at_end(bool on) { return {kEsc, 'i', 'K', flag(on, kCutAtEnd)}; }
Bytes set_feed_margin(Dots margin) { return {kEsc, 'i', 'd', low_byte(margin), high_byte(margin)}; }
Bytes select_compression(bool packbits) { return {'M', flag(packbits, kPackBits)}; }
Bytes print_page(bool last) { return last ? Bytes{kPrintLastPage} : brother::form_feed(); }

void append_raster_line(Bytes& to, ByteView data) {
  append(to, {'g', 0, static_cast<Byte>(data.size())});
  append(to, data);
}

void append_blank_line(Bytes& to) { to.push_back('Z'); }

}  // namespace platen::brother_ql
