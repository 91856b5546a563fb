#include "setup/identify.hpp"

#include "delivery/bench.hpp"
#include "printers/registry.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;
using setup::Identity;

namespace {

// Lends the bench's link.
class LentLink final : public Link {
 public:
  explicit LentLink(Link& link) : link_(link) {}
  bool open(Duration patience) override { return link_.open(patience); }
  Exchange exchange(ByteView outgoing, Duration patience) override {
    return link_.exchange(outgoing, patience);
  }
  std::size_t unsent() override { return link_.unsent(); }
  bool ask_aside() override { return link_.ask_aside(); }
  bool is_connectionless() const override { return link_.is_connectionless(); }
  bool finish(Duration patience) override { return link_.finish(patience); }
  void close() override { link_.close(); }

 private:
  Link& link_;
};

std::optional<Identity> identify(Bench& bench, const Model* expected = nullptr) {
  return setup::identify(
      [&](const LinkDefaults&) { return std::make_unique<LentLink>(bench.link); }, bench.clock,
      expected);
}

void check_known_and_unharmed(Bench& bench, const Model* expected = nullptr) {
  assert_ptr_equal(identify(bench, expected).value().model, &bench.model);
  bench.clock.sleep(10s);
  bench.printer->control("flush");
  assert_text_equal(listed(bench.paper), "");
  assert_int_equal(bench.events_with("text"), 0);
}

void check_prints(Bench& bench) {
  assert_true(bench.deliver(bench.job(1, 2)));
  assert_text_equal(listed(bench.paper), listed({1, 2}));
}

}  // namespace

TEST(every_model_is_known_and_prints_nothing) {
  for (const Model& model : all_models()) {
    Bench bench({model.name, model.default_stock});
    // No source gives its status code, so it must be reported and not mistaken for another.
    if (model.product == "PJ-673") {
      assert_text_equal(identify(bench).value().product, "Brother model 36 00");
    } else {
      check_known_and_unharmed(bench);
    }
  }
}

TEST(every_family_prints_afterwards_whichever_model_was_expected) {
  for (const Kit& kit : kKits) {
    for (const Line& line : {kNetwork, kSerial}) {
      for (const Model* expected : {static_cast<const Model*>(nullptr), &find_model(kit.model)}) {
        Bench bench(kit, line);
        check_known_and_unharmed(bench, expected);
        check_prints(bench);
      }
    }
    for (const Kit& wrong : kKits) {
      Bench bench(kit);
      const auto identity = identify(bench, &find_model(wrong.model));
      assert_true(!identity || identity->model == &bench.model);
      check_prints(bench);
    }
  }
}

TEST(the_mobile_printer_is_known_in_each_mode) {
  for (const char* mode : {"LABEL", "RECEIPT", "RECEIPT1", "TPCL-LE", "TPCL-LE1"}) {
    Bench bench(kMobile, kSerial, {concat("mode=", mode), "printer-id=1113"});
    bench.link.reply_piece = 1;
    check_known_and_unharmed(bench);
    assert_int_equal(bench.events_with("refused"), 0);
    check_prints(bench);
  }
}

TEST(a_printer_without_paper_is_known_and_prints_once_it_has_some) {
  for (const Kit& kit : kKits) {
    Bench bench(kit);
    bench.printer->control("set paper-out");
    assert_ptr_equal(identify(bench).value().model, &bench.model);
    bench.printer->control("clear paper-out");
    check_prints(bench);
  }
}

TEST(snmp_spares_a_printer_every_question) {
  Bench bench(kQlRaster, kNetworkWithSnmp);
  assert_text_equal(identify(bench).value().loaded, "62x29mm");
  assert_true(bench.link.written.empty());
}

TEST(the_loaded_paper_is_told) {
  for (const Kit& kit : {Kit{"brother-ql-1100", "29x90mm"}, Kit{"epson-cw-c4000", "100x150mm"},
                         Kit{"epson-cw-c4000", "4x6in"}, Kit{"epson-cw-c6500a", "8inRoll"},
                         Kit{"epson-cw-c8000", "Custom.70x45mm"}}) {
    Bench bench(kit);
    assert_text_equal(identify(bench).value().loaded, kit.page_size);
  }
}

TEST(a_mute_receipt_printer_that_is_named_gets_no_other_question) {
  Bench bench(kReceipt);
  bench.link.garble = [](Bytes& replies) { replies.clear(); };
  assert_false(identify(bench, &bench.model).has_value());
  assert_text_equal(to_hex(bench.link.written), "10 04 01");
}

TEST(a_strangers_name_stays_one_line_of_text) {
  Bench bench(kColorWorks);
  bench.link.garble = [](Bytes& replies) {
    replies.clear();
    append(replies, "\x02ZT410\nSTATE: +paused,V1,8,8192KB\x03\r\n");
  };
  const Identity identity = identify(bench).value();
  assert_null(identity.model);
  assert_true(identity.product.starts_with("ZT410"));
  assert_true(identity.product.find('\n') == std::string::npos);
}
