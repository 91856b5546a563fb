#include "status/conversation.hpp"

#include <algorithm>
#include <array>

#include "printers/conditions.hpp"
#include "support/check.hpp"

namespace platen::test {

Conversation::Conversation(std::string_view model, std::string_view page_size) {
  DialogueSetup setup{find_model(model)};
  if (!page_size.empty()) setup.stock = setup.model.stock(page_size);
  dialogue_ = setup.model.family->make_dialogue(setup);
  parser_ = setup.model.family->make_parser();
}

Report Conversation::ask(ByteView reply) {
  dialogue_->request();
  return overhear(reply);
}

Report Conversation::overhear(ByteView bytes) {
  const Heard heard = dialogue_->hear(bytes);
  assert_int_equal(heard.reports.size(), 1);
  return heard.reports.at(0);
}

void Conversation::for_each(ByteView commands, const CommandSplitter::Handler& handler) {
  CommandSplitter splitter(*parser_, handler);
  splitter.feed(commands);
  splitter.finish();
}

Duration Conversation::send(ByteView commands) {
  Duration total{};
  for_each(commands, [&](const Command& command, ByteView bytes) {
    total += dialogue_->note_sent(command, bytes);
  });
  return total;
}

std::string Conversation::send_until_objection(ByteView commands) {
  std::string text;
  for_each(commands, [&](const Command& command, ByteView bytes) {
    if (!text.empty()) return;
    if (const std::optional<Condition> objection = dialogue_->objection(command, bytes)) {
      assert_text_equal(objection->keyword, "media-needed");
      text = concat(command.name, ": ", objection->message);
    } else {
      dialogue_->note_sent(command, bytes);
    }
  });
  return text;
}

Handling Conversation::handling(ByteView bytes) {
  Handling result = Handling::send;
  for_each(bytes, [&](const Command& command, ByteView own) {
    result = dialogue_->handling(command, own);
  });
  return result;
}

Bytes Conversation::for_copies(ByteView commands, int left) {
  Bytes changed;
  for_each(commands, [&](const Command& command, ByteView bytes) {
    append(changed, dialogue_->for_copies(command, bytes, left));
  });
  return changed;
}

std::string summary(const Report& report) {
  constexpr std::array kActivities{"idle", "printing", "dropped", "refused", "unknown"};
  std::string text = kActivities.at(static_cast<std::size_t>(report.activity));
  const auto reasons = all_reasons();
  for (const Condition& condition : report.status.conditions) {
    assert_true(std::any_of(reasons.begin(), reasons.end(), [&](const Reason& reason) {
      return reason.keyword == condition.keyword;
    }));
    assert_true(condition.message.ends_with('.'));
    assert_text_equal(one_line(condition.message), condition.message);
    text += concat(' ', condition.keyword, '-', name_of(condition.severity));
  }
  return text;
}

Bytes brother_frame(std::initializer_list<std::pair<int, Byte>> changes) {
  Bytes frame = hex("80 20 42 34 43 30 00 00 00 00 3E 0A 00 00 15");
  frame.resize(32);
  for (const auto& [offset, value] : changes) frame[offset] = value;
  return frame;
}

Bytes label_replies(std::initializer_list<std::pair<std::string_view, std::string_view>> changes) {
  constexpr std::pair<std::string_view, std::string_view> kHealthy[] = {
      {"^S(SMA,S", "IL"},    {"^S(SEA,E", "NE"}, {"^S(SEA,F", "0000"},
      {"^S(SPA,S", "F"},     {"^S(SPA,O", "NW"}, {"WN", ""},
      {"IQ", "RH,RH,RH,RH"}, {"MN", "RH"},       {"^S(SCN,L", "1234"}};
  Bytes bytes;
  for (auto [name, value] : kHealthy) {
    for (const auto& change : changes) {
      if (change.first == name) value = change.second;
    }
    append(bytes, concat('\002', name, value.empty() ? "" : ",", value, "\003\r\n"));
  }
  return bytes;
}

Bytes tpcl_frame(std::string_view digits) {
  return bytes_of(concat("\001\002", digits, "\003\004\r\n"));
}

Bytes joined(std::initializer_list<Bytes> parts) {
  Bytes all;
  for (const Bytes& part : parts) append(all, part);
  return all;
}

}  // namespace platen::test
