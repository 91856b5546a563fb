#include <random>

#include "status/conversation.hpp"
// cmocka comes last.
#include "support/check.hpp"

namespace platen::test {
namespace {

struct Sample {
  std::string_view model;
  Bytes reply;
  std::string_view summary;
};

std::vector<Sample> paper_out() {
  return {
      {"brother-ql-1100", brother_frame({{8, 1}, {18, 2}}), "dropped media-empty-error"},
      {"brother-pj-823", brother_frame({{8, 2}, {18, 2}}), "dropped media-empty-error"},
      {"pinnacle-pp7mx", hex("1A 32 12 72"), "unknown media-empty-error"},
      {"epson-cw-c4000", label_replies({{"^S(SEA,E", "SN"}}), "printing media-empty-error"},
      {"toshiba-b-sp2d", tpcl_frame("1310001"), "printing media-empty-error"},
      {"toshiba-b-sp2d", hex("02 11 13 04 05"), "dropped media-empty-error"},
  };
}

int answers(const Heard& heard) {
  int count = 0;
  for (const Report& report : heard.reports) count += report.requested ? 1 : 0;
  return count;
}

}  // namespace

TEST(a_reply_may_be_split_anywhere) {
  for (const Sample& sample : paper_out()) {
    for (std::size_t cut = 0; cut <= sample.reply.size(); ++cut) {
      Conversation printer(sample.model);
      printer->request();
      std::vector<Report> reports = printer->hear(ByteView(sample.reply).first(cut)).reports;
      for (const Byte byte : ByteView(sample.reply).subspan(cut)) {
        for (const Report& report : printer->hear(Bytes{byte}).reports) reports.push_back(report);
      }
      assert_int_equal(reports.size(), 1);
      assert_true(reports[0].requested);
      assert_text_equal(summary(reports[0]), sample.summary);
    }
  }
}

TEST(a_request_earns_one_answer_and_a_stale_reply_is_none) {
  for (const Sample& sample : paper_out()) {
    Conversation printer(sample.model);
    assert_int_equal(answers(printer->hear(sample.reply)), 0);
    printer->request();
    assert_int_equal(answers(printer->hear(joined({sample.reply, sample.reply}))), 1);
    printer->hear(ByteView(sample.reply).first(2));
    printer->request();
    assert_int_equal(answers(printer->hear(ByteView(sample.reply).subspan(2))), 0);
  }
}

TEST(a_reply_that_was_cut_short_does_not_spoil_the_next) {
  for (const Sample& sample : paper_out()) {
    for (std::size_t cut = 0; cut < sample.reply.size(); ++cut) {
      Conversation printer(sample.model);
      printer->request();
      printer->hear(ByteView(sample.reply).first(cut));
      printer->request();
      const Heard heard = printer->hear(sample.reply);
      assert_int_equal(answers(heard), 1);
      for (const Report& report : heard.reports) assert_text_equal(summary(report), sample.summary);
    }
  }
}

TEST(a_printer_is_understood_again_after_noise) {
  std::mt19937 random(1);
  for (const Sample& sample : paper_out()) {
    Conversation printer(sample.model);
    for (int round = 0; round < 300; ++round) {
      Bytes noise = joined({sample.reply, sample.reply, Bytes(random() % 300)});
      for (Byte& byte : noise) {
        if (random() % 8 == 0) byte = static_cast<Byte>(random() % (round % 2 == 0 ? 256 : 20));
      }
      noise.resize(random() % noise.size());
      printer->request();
      for (const Report& report : printer->hear(noise).reports) summary(report);
      // The end of the noise may swallow one reply.
      printer->request();
      printer->hear(sample.reply);
      const Report report = printer.ask(sample.reply);
      assert_true(report.requested);
      assert_text_equal(summary(report), sample.summary);
    }
  }
}

TEST(the_catalogue_says_how_to_reach_each_model) {
  std::vector<std::string> networked;
  for (const Model& model : all_models()) {
    if (!model.status_oid.empty()) networked.push_back(model.name);
    // A Brother status holds 11 hex for a 17 mm roll.
    if (model.manufacturer == "Brother") assert_true(model.serial.flow != Flow::soft);
  }
  assert_true(join(networked, " ").find("brother-ql-1110nwb") != std::string::npos);
  assert_text_equal(find_model("brother-pj-883").status_oid, "1.3.6.1.4.1.2435.3.3.9.1.6.1.0");
  assert_true(find_model("brother-ql-1100").status_oid.empty());
  const SerialSettings serial = find_model("toshiba-b-sp2d").serial;
  assert_true(serial.baud == 9600 && serial.parity == Parity::even && serial.flow == Flow::soft);
}

}  // namespace platen::test
