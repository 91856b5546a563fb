#include "printers/colorworks/parser/commands.hpp"

namespace platen::colorworks {
namespace {

constexpr CommandKind content(std::string_view name, std::size_t bytes = CommandKind::kOpenEnded) {
  return {name, Role::content, bytes};
}
constexpr CommandKind setting(std::string_view name, std::size_t bytes = CommandKind::kOpenEnded) {
  return {name, Role::setting, bytes};
}
constexpr CommandKind action(std::string_view name, std::size_t bytes = CommandKind::kOpenEnded) {
  return {name, Role::action, bytes};
}
constexpr CommandKind query(std::string_view name, std::size_t bytes = CommandKind::kOpenEnded) {
  return {name, Role::query, bytes};
}
constexpr CommandKind printing(std::string_view name) {
  return {name, Role::content, CommandKind::kOpenEnded, true};
}

// clang-format off
constexpr CommandKind kCommands[] = {
    // Formats and fields. ^A@ comes before ^A, which takes any other letter as its font.
    content("^XA", 0), content("^XZ", 0), content("^FS", 0), content("^FR", 0),
    content("^XB", 0), content("^PH", 0), content("^PP", 0), content("^C(D", 0),
    content("^A@"), content("^A"), content("^F(C"), content("^FB"),
    content("^FC"), content("^FH"), content("^FM"), content("^FN"),
    content("^FO"), content("^FP"), content("^FT"), content("^FX"),
    content("^GS"), content("^SF"), content("^TB"), content("^PQ"),
    content("^P(M"), content("^DF"), content("^IS"), content("^C(S"),
    content("^B(Q"), content("^B(R"), content("^B0"), content("^BO"),
    content("^B2"), content("^B3"), content("^B7"), content("^B8"),
    content("^B9"), content("^BA"), content("^BC"), content("^BD"),
    content("^BE"), content("^BF"), content("^BK"), content("^BQ"),
    content("^BR"), content("^BU"), content("^BX"),
    printing("^FD"), printing("^FV"), printing("^SN"), printing("^GB"),
    printing("^GC"), printing("^GD"), printing("^GE"), printing("^GF"),
    printing("^IL"), printing("^IM"), printing("^XF"), printing("^XG"),
    printing("^C(L"),
    // Files go with the page that follows: the volatile drive loses them with the power.
    content("~DE"), content("~DG"), content("~DU"), content("~DY"),
    content("^ID"), content("^TO"),
    content("~DN", 0),
    // Settings
    setting("^CC", 1), setting("~CC", 1), setting("^CD", 1), setting("~CD", 1),
    setting("^CT", 1), setting("~CT", 1),
    setting("^B(V"), setting("^BY"), setting("^CF"), setting("^CI"),
    setting("^CM"), setting("^CV"), setting("^CW"), setting("^FW"),
    setting("^JM"), setting("^JZ"), setting("^KL"), setting("^LH"),
    setting("^LR"), setting("^LS"), setting("^LT"), setting("^MC"),
    setting("^MF"), setting("^MM"), setting("^MN"), setting("^MP"),
    setting("^MU"), setting("^PM"), setting("^PO"), setting("^PW"),
    setting("^S(C"), setting("^SE"), setting("^SL"), setting("^SO"),
    setting("~JS"), setting("~TA"),
    // Actions
    action("~J(C", 0), action("~JA", 0), action("~JC", 0), action("~JP", 0),
    action("~JR", 0), action("~JX", 0), action("~PH", 0), action("~PP", 0),
    action("~PS", 0), action("~WC", 0),
    action("~J(M", 4), action("~W(P", 2), action("~RO", 1),
    action("^JB"), action("^JU"), action("^ST"), action("^WD"),
    // Queries
    query("^HH", 0), query("~HI", 0), query("~HM", 0), query("~HS", 0),
    query("~H(C", 4), query("~H(I", 4), query("~H(S", 4),
    query("~H(Q", 2),
    query("^H(E"), query("~H(Y"), query("^HF"), query("^HG"),
    query("^HW"), query("^HY"),
};
// clang-format on

}  // namespace

const CommandKind* find_command(std::string_view code) {
  for (const CommandKind& kind : kCommands) {
    if (code.starts_with(kind.name)) return &kind;
  }
  return nullptr;
}

}  // namespace platen::colorworks
