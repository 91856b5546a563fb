#include "status/conversation.hpp"
// cmocka comes last.
#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr std::string_view kModel = "toshiba-b-sp2d";

Bytes tpcl(std::string_view text) { return joined({{0x1B}, bytes_of(text), {0x0A, 0x00}}); }
Bytes short_frame(Byte status, Byte battery = 5) { return {0x02, 0x11, 0x13, status, battery}; }

}  // namespace

TEST(b_sp2d_status_values) {
  const struct {
    std::string_view digits;
    Byte code;
    std::string_view summary;
  } rows[] = {
      {"00", 0x00, "idle"},
      {"01", 0x01, "printing cover-open-error"},
      {"06", 0x02, "refused com.platen.bad-command-error"},
      {"11", 0x03, "dropped media-jam-error"},
      {"13", 0x04, "printing media-empty-error"},
      {"15", 0x05, "printing cover-open-error"},
      {"17", 0x06, "dropped com.platen.head-broken-error"},
      {"18", 0x07, "dropped com.platen.overheated-error"},
      {"50", 0x08, "dropped com.platen.memory-failed-error"},
      {"51", 0x09, "dropped com.platen.memory-failed-error"},
      {"36", 0x0A, "dropped com.platen.battery-empty-error"},
      {"02", 0x0B, "printing"},
      {"07", 0x0C, "dropped com.platen.data-damaged-error"},
      {"09", 0x0D, "idle media-empty-error"},
      {"54", 0x0E, "refused com.platen.memory-full-error"},
      {"40", 0x10, "idle"},
      {"41", 0x10, "idle"},
      {"99", 0x0F, "unknown other-error"},
  };
  Conversation printer(kModel);
  assert_bytes_equal(printer->request(), tpcl("WS"));
  printer.send(tpcl("M;2"));  // RECEIPT1 keeps its data as TPCL-LE does
  for (const auto& row : rows) {
    assert_text_equal(summary(printer.ask(tpcl_frame(concat(row.digits, "10000")))), row.summary);
    assert_text_equal(summary(printer.ask(short_frame(row.code))), row.summary);
  }
  printer.send(tpcl("M;0"));
  assert_text_equal(summary(printer.ask(short_frame(0x04))), "dropped media-empty-error");
  assert_text_equal(summary(printer.ask(short_frame(0x05))), "dropped cover-open-error");
}

TEST(b_sp2d_counts_and_battery) {
  Conversation printer(kModel);
  assert_true(printer.ask(tpcl_frame("0210123")).copies_left == 123);
  assert_false(printer.ask(tpcl_frame("1110000")).copies_left.has_value());
  assert_text_equal(summary(printer.ask(tpcl_frame("0910002"))), "printing media-empty-error");
  assert_int_equal(printer.ask(short_frame(0, 5)).status.supplies.at(0).level, 100);
  assert_text_equal(summary(printer.ask(short_frame(0, 3))), "idle");
  assert_text_equal(summary(printer.ask(short_frame(0, 2))), "idle com.platen.battery-low-warning");
  assert_text_equal(summary(printer.ask(short_frame(0x0A, 1))),
                    "dropped com.platen.battery-empty-error");
}

TEST(b_sp2d_automatic_frames_answer_nothing) {
  Conversation printer(kModel);
  assert_false(printer.ask(tpcl_frame("4020000")).requested);
  assert_false(printer.overhear(short_frame(0x10)).requested);
  const Bytes mode = tpcl_frame("TPCL-LE         ");
  assert_true(printer->hear(joined({mode, bytes_of("\002LABEL           ")})).reports.empty());
  assert_true(printer.overhear(tpcl_frame("0010000")).requested);
}

TEST(b_sp2d_printer_id_is_not_flow_control) {
  const Bytes frame = short_frame(0);
  for (std::size_t cut = 0; cut < frame.size(); ++cut) {
    const Bytes start(frame.begin(), frame.begin() + static_cast<int>(cut));
    Conversation split_by_request(kModel);
    assert_false(split_by_request->hear(start).hold.has_value());
    split_by_request->request();
    assert_false(split_by_request->hear(ByteView(frame).subspan(cut)).hold.has_value());
    // Whatever else is made of a frame that was cut short, it must not stop the line.
    assert_false(Conversation(kModel)->hear(joined({start, frame, frame})).hold == true);
  }
  Conversation printer(kModel);
  assert_true(printer->hear(joined({frame, {0x13}, frame})).hold == true);
  assert_true(printer->hear(joined({{0x11}, frame})).hold == false);

  const Heard inside = printer->hear(hex("01 02 3030 13 31 30303030 03 04 0D 0A"));
  assert_true(inside.hold == true);
  assert_int_equal(inside.reports.size(), 1);
}

TEST(b_sp2d_selects_its_mode_only_when_needed) {
  Conversation printer(kModel, "48x40mm");
  printer.ask(short_frame(0));
  assert_true(printer.handling(tpcl("M;A")) == Handling::send_and_wait);
  assert_true(printer->resynchronise(0).bytes.empty());
  printer.ask(tpcl_frame("0010000"));
  assert_true(printer.handling(tpcl("M;A")) == Handling::skip);
  assert_true(printer.handling(tpcl("C")) == Handling::send);
  assert_bytes_equal(printer->resynchronise(0).bytes, tpcl("C"));

  Conversation raw(kModel);
  raw.ask(tpcl_frame("0010000"));
  assert_true(raw.handling(tpcl("M;A")) == Handling::send_and_wait);
}

TEST(b_sp2d_resumes) {
  Conversation printer(kModel, "48x40mm");
  const Resync resync = printer->resynchronise(100);
  assert_true(resync.bytes.empty() && resync.quiet > 3s);
  assert_bytes_equal(printer.for_copies(joined({tpcl("C"), tpcl("XS;I,0120,0002C3000")}), 7),
                     joined({tpcl("C"), tpcl("XS;I,0007,0002C3000")}));
}

}  // namespace platen::test
