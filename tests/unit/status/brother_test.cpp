#include "status/conversation.hpp"
// cmocka comes last.
#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr std::string_view kQl = "brother-ql-1100";
constexpr std::string_view kPj = "brother-pj-883";

Bytes labels(Byte width, Byte length) {
  return brother_frame({{10, width}, {11, 0x0B}, {17, length}});
}

Bytes job(std::string_view page_size, std::string_view command_set) {
  const Model& model = find_model(kQl);
  const Settings settings(model, {{"CommandSet", std::string(command_set)}});
  return encode(model, settings, {page_of(model, settings, page_size, frame({64, 64}))});
}

std::string objection(std::string_view page_size, std::string_view command_set, ByteView status) {
  Conversation printer(kQl, page_size);
  printer.ask(status);
  return printer.send_until_objection(job(page_size, command_set));
}

}  // namespace

// As owners of these printers have published them.
TEST(ql_frames_from_real_printers) {
  const struct {
    std::string_view start, summary, loaded;
    Byte byte_25;
    bool requested;
  } frames[] = {
      {"80204234443000000000 3E0B00000300001D 0000", "idle", "62x29mm", 0, true},
      {"80204230503000000000 660B00002E000099 0000", "idle", "102x152mm", 0, true},
      {"80204234413004000000 3E0A000015000000 0000", "idle", "62mmRoll", 1, true},
      {"80204234413004000000 1D0B00000100005A 0000", "idle", "29x90mm", 1, true},
      {"80204234393004000010 3E0A000023000000 0200", "dropped cover-open-error", "62mmRoll", 0x81,
       true},
      {"80204234393004000000 3E0A000015000000 0000", "idle", "62mmRoll", 1, true},
      {"80204234383000000000 3E0A000015000000 0601", "printing", "62mmRoll", 1, false},
      {"80204234383000000001 3E0A000015000000 0201", "dropped media-needed-error", "62mmRoll", 1,
       true},
  };
  for (const auto& row : frames) {
    const Report report =
        Conversation(kQl).ask(joined({hex(row.start), Bytes(5), {row.byte_25}, Bytes(6)}));
    assert_text_equal(summary(report), row.summary);
    assert_text_equal(report.status.loaded, row.loaded);
    assert_int_equal(report.requested, row.requested);
  }
  // The reply to a settings read is no status, and no answer.
  Conversation printer(kQl);
  assert_bytes_equal(printer->request(), hex("1B 69 53"));
  const Bytes setting = hex("80204234433000000000 660B00002E000099 F000 00000000000000000000 0301");
  assert_true(printer->hear(setting).reports.empty());
  assert_true(printer.overhear(brother_frame()).requested);
}

TEST(ql_error_bits) {
  const struct {
    int offset;
    Byte bit;
    std::string_view summary;
  } bits[] = {
      {8, 0x01, "dropped media-empty-error"},
      {8, 0x02, "dropped media-empty-error"},
      {8, 0x04, "dropped media-jam-error"},
      {8, 0x08, "dropped other-error"},
      {8, 0x10, "printing"},
      {8, 0x20, "dropped offline-error"},
      {8, 0x80, "dropped com.platen.service-needed-error"},
      {9, 0x01, "dropped media-needed-error"},
      {9, 0x02, "refused com.platen.memory-full-error"},
      {9, 0x04, "dropped com.platen.data-damaged-error"},
      {9, 0x10, "dropped cover-open-error"},
      {9, 0x40, "dropped media-jam-error"},
      {9, 0x80, "dropped com.platen.service-needed-error"},
  };
  Conversation printer(kQl);
  for (const auto& row : bits) {
    assert_text_equal(summary(printer.ask(brother_frame({{row.offset, row.bit}, {18, 2}}))),
                      row.summary);
  }
  assert_text_equal(summary(printer.ask(brother_frame({{10, 0}, {11, 0}}))),
                    "idle media-empty-error");
  assert_text_equal(summary(printer.overhear(brother_frame({{18, 4}}))), "dropped offline-error");
  assert_false(printer.overhear(brother_frame({{9, 0x10}, {18, 2}})).requested);
}

TEST(ql_announces_raster_pages_and_cooling) {
  Conversation printer(kQl);
  printer.send(job("62mmRoll", "ESCP"));
  assert_false(printer->announces_pages());
  printer.send(job("62mmRoll", "Raster"));
  assert_true(printer->announces_pages());

  const Heard heard = printer->hear(
      joined({brother_frame({{18, 5}, {19, 1}, {22, 3}}), brother_frame({{18, 6}, {19, 1}}),
              brother_frame({{18, 5}, {19, 1}, {22, 4}}), brother_frame({{18, 1}, {19, 1}}),
              brother_frame({{18, 6}})}));
  std::string story;
  for (const Report& report : heard.reports)
    story += summary(report) + (report.page_printed ? "!" : ";");
  assert_text_equal(story,
                    "printing com.platen.cooling-report;printing com.platen.cooling-report;"
                    "printing;printing!idle;");

  printer.send(hex("1B 69 21 01 5A 1A"));
  assert_false(printer->announces_pages());
}

TEST(ql_keeps_an_announcement_that_a_request_cuts_in_two) {
  Conversation printer(kQl);
  const Bytes frame = brother_frame({{18, 1}});
  printer->hear(ByteView(frame).first(10));
  assert_true(printer.ask(ByteView(frame).subspan(10)).page_printed);
}

TEST(ql_objects_to_the_wrong_roll) {
  const std::string sentence =
      "The wrong roll is loaded (29 x 90 mm address label, DK-11201). "
      "Load the one this job needs (62 x 29 mm address label, DK-11209).";
  assert_text_equal(objection("62x29mm", "Raster", labels(29, 90)), "ESC i z: " + sentence);
  assert_text_equal(objection("62x29mm", "ESCP", labels(29, 90)), "ESC ( V: " + sentence);
  assert_true(objection("62mmRoll", "ESCP", labels(62, 29)).starts_with("ESC ( C: "));
  for (const std::string_view mode : {"ESCP", "Raster"}) {
    assert_text_equal(objection("62x29mm", mode, labels(62, 29)), "");
    assert_text_equal(objection("102x152mm", mode, labels(102, 153)), "");
    assert_text_equal(objection("Custom.62x50mm", mode, brother_frame()), "");
    assert_false(objection("62x29mm", mode, labels(62, 100)).empty());
    assert_false(objection("62x29mm", mode, brother_frame()).empty());
    // What a printer reports for these is not known.
    assert_text_equal(objection("60x86mm", mode, labels(60, 86)), "");
    assert_text_equal(objection("33x48mm", mode, labels(39, 48)), "");
    assert_false(objection("62x42mm", mode, labels(62, 100)).empty());
  }
}

TEST(ql_judges_a_raw_job_only_by_what_it_asks_to_have_checked) {
  Conversation printer(kQl);
  assert_text_equal(printer.send_until_objection(job("62x29mm", "Raster")), "");
  printer.ask(brother_frame());
  assert_text_equal(printer.send_until_objection(job("62x29mm", "ESCP")), "");
  assert_text_equal(printer.send_until_objection(hex("1B696101 1B697A 80 0B 1D 5A 01000000 0000")),
                    "");
  assert_false(printer.send_until_objection(hex("1B697A 84 0B 1D 5A 01000000 0000")).empty());
}

TEST(pj_states) {
  Conversation printer(kPj);
  const auto state = [&](bool paper, Byte errors, Byte type, Byte phase) {
    return summary(printer.ask(brother_frame(
        {{8, errors}, {10, paper ? 0xD2 : 0}, {11, paper ? 1 : 0}, {18, type}, {19, phase}})));
  };
  assert_text_equal(state(true, 0, 0, 0), "idle");
  assert_text_equal(state(false, 0, 0, 0), "idle media-empty-error");
  assert_text_equal(state(false, 0, 6, 1), "printing");
  assert_text_equal(state(false, 0x02, 2, 0), "dropped media-empty-error");
  assert_text_equal(state(true, 0x08, 2, 0), "dropped com.platen.battery-empty-error");
  assert_text_equal(state(true, 0x40, 2, 0), "dropped other-error");
  assert_text_equal(state(true, 0x40, 0, 0), "idle other-warning");
  assert_text_equal(state(true, 0, 4, 0), "dropped offline-error");
}

TEST(pj_is_given_longer_for_a_longer_page) {
  Conversation printer(kPj);
  const Duration blank = printer.send(hex("1B 7E 0C"));
  assert_true(blank >= 10s);
  assert_true(printer.send(hex("1B 7E 4A FF 1B 7E 0C")) > blank + 2s);
}

TEST(brother_resynchronises_with_nuls) {
  assert_bytes_equal(Conversation(kQl)->resynchronise(0).bytes, joined({Bytes(400), hex("1B 40")}));
  assert_bytes_equal(Conversation(kPj)->resynchronise(0).bytes, joined({Bytes(700), hex("1B 40")}));
  assert_bytes_equal(Conversation(kQl)->resynchronise(900).bytes,
                     joined({Bytes(900), hex("1B 40")}));
}

TEST(pj_feeds_out_a_page_that_was_cut_short) {
  Conversation printer(kPj);
  printer.send(hex("1B 4A 18"));
  assert_bytes_equal(printer->resynchronise(900).bytes,
                     joined({Bytes(900), hex("1B696100 0C 1B40")}));
  printer.send(hex("1B 7E 4A 01"));
  assert_bytes_equal(printer->resynchronise(1).bytes,
                     joined({Bytes(700), hex("1B696100 1B7E4A01 1B7E0C 1B40")}));
}

}  // namespace platen::test
