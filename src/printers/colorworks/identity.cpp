#include "printers/colorworks/identity.hpp"

#include "base/text.hpp"

namespace platen::colorworks {
namespace {

constexpr std::string_view kAskIdentity = "~HI";
// The media form, the label's width and length, and the resolution of their dots (2.2, 2.4).
constexpr std::string_view kAskPaper = "~H(CLM,F~H(CLS,P~H(CLS,L~H(CLR,R";
constexpr std::size_t kFewestIdentityFields = 4;

// The texts between STX and ETX.
std::vector<std::string> replies_in(ByteView heard) {
  std::vector<std::string> replies;
  for (const std::string& piece : split(as_text(heard), '\x02')) {
    if (const std::size_t end = piece.find('\x03'); end != std::string::npos) {
      replies.push_back(piece.substr(0, end));
    }
  }
  return replies;
}

std::optional<std::string> setting(const std::vector<std::string>& replies, std::string_view key) {
  const std::string start = concat("^S(", key, ',');
  for (std::string reply : replies) {
    std::erase(reply, ' ');  // the manual's examples have spaces after commas
    if (reply.starts_with(start)) return reply.substr(start.size());
  }
  return std::nullopt;
}

std::optional<Stock> paper_in(const std::vector<std::string>& replies) {
  const auto number = [&](std::string_view key) {
    return parse_int(setting(replies, key).value_or("")).value_or(0);
  };
  const std::string form = setting(replies, "CLM,F").value_or("");
  const bool is_roll = form == "CP" || form == "CL";
  const int dpi = number("CLR,R");
  if (dpi <= 0 || (!is_roll && form != "DL")) return std::nullopt;
  return Stock{.form = is_roll ? Form::roll : Form::label,
               .width = Millimetres::from_dots(number("CLS,P"), dpi),
               .length = Millimetres::from_dots(is_roll ? 0 : number("CLS,L"), dpi)};
}

std::optional<Claim> read(ByteView heard) {
  const std::vector<std::string> replies = replies_in(heard);
  if (replies.empty()) return std::nullopt;
  const std::vector<std::string> fields = split(replies.front(), ',');
  if (fields.size() < kFewestIdentityFields) return std::nullopt;
  // A ZPL printer answers ~HI too, but has no ~H( commands.
  const bool has_more = fields[0].find("CW-") != std::string::npos && !setting(replies, "CLR,R");
  return Claim{fields[0], paper_in(replies), has_more ? kAskPaper : ""};
}

// The region is a small letter or the third digit: CW-C6000Au, CW-C6000Ae, CW-C6030A.
std::string usual_name(std::string name) {
  constexpr std::size_t kRegionDigit = 6;
  if (!name.starts_with("CW-C") || name.size() <= kRegionDigit + 1) return name;
  if (name.back() == 'u' || name.back() == 'e') name.pop_back();
  if (name[kRegionDigit] >= '1' && name[kRegionDigit] <= '5') name[kRegionDigit] = '0';
  return name;
}

}  // namespace

constexpr Identification kIdentification{Turn::printable_text, kAskIdentity, 2s, read, usual_name};

}  // namespace platen::colorworks
