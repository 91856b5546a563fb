#include "link/irda/ircomm/ias.hpp"
#include "link/irda/ircomm/lap_window.hpp"
#include "link/irda/ircomm/lmp.hpp"
#include "link/irda/ircomm/sir.hpp"
#include "link/irda/ircomm/tiny_tp.hpp"
#include "link/irda/ircomm/wires.hpp"
#include "support/fixtures.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::irda;
using namespace platen::test;
using lap::Kind;

// 906E is the catalogued check value of CRC-16/X-25.
TEST(sir_wraps_with_flags_and_the_check_sequence_low_byte_first) {
  assert_bytes_equal(sir::wrap(as_bytes("123456789"), 2),
                     hex("FF FF C0 31 32 33 34 35 36 37 38 39 6E 90 C1"));
  assert_bytes_equal(ByteView(sir::wrap(hex("C0 C1 7D"), 0)).first(7), hex("C0 7D E0 7D E1 7D 5D"));
}

TEST(sir_finds_whole_frames_in_noise_and_drops_any_with_a_wrong_bit) {
  const Bytes frame = hex("51 10 C0 C1 7D 00 FF");
  const Bytes wrapped = sir::wrap(frame, 0);
  for (std::size_t bit = 0; bit < wrapped.size() * 8; ++bit) {
    Bytes line = wrapped;
    line[bit / 8] ^= 1 << bit % 8;
    append(line, hex("7D C1 C0 12 7D"));
    append(line, wrapped);
    const std::vector<Bytes> found = sir::Unwrapper().feed(line);
    assert_int_equal(found.size(), 1);
    assert_bytes_equal(found[0], frame);
  }
}

TEST(irlap_frames_have_the_specified_bytes) {
  assert_bytes_equal(encode(lap::Frame{lap::kBroadcast, true, Kind::discover,
                                       encode(lap::Discovery{.source = 0x12345678, .slot = 2})}),
                     hex("FF 3F 01 78 56 34 12 FF FF FF FF 01 02 00"));
  assert_bytes_equal(encode(lap::Frame{lap::kBroadcast, true, Kind::connect,
                                       encode(lap::Handshake{1, 2, 0x28, {}})}),
                     hex("FF 93 01 00 00 00 02 00 00 00 50"));
  assert_bytes_equal(encode(lap::Frame{0x28, true, Kind::disconnect}), hex("51 53"));
  assert_bytes_equal(encode(lap::Frame{0x28, true, Kind::information, {7}, false, 5, 3}),
                     hex("51 A6 07"));
  const lap::Frame busy = lap::decode(hex("50 75")).value();
  assert_true(busy.kind == Kind::not_ready && busy.expected == 3 && busy.ends_turn &&
              !busy.command);
  assert_true(lap::decode(hex("50 73")).value().kind == Kind::acknowledge);
}

TEST(negotiation_takes_the_fastest_common_speed_and_keeps_to_the_line_capacity) {
  const Bytes bytes = hex("01 01 2E 08 01 07 82 01 01 83 01 3F 84 01 0F 85 01 07 86 01 07");
  const lap::Offer theirs = lap::decode_offer(bytes).value();
  assert_bytes_equal(encode(theirs), bytes);
  const lap::Terms fast = negotiate({.bauds = {9600, 57600, 115200}}, theirs).value();
  assert_true(fast.baud == 115200 && fast.frame_size == 2048 && fast.window == 4);
  assert_true(fast.bytes_a_turn == 4800 && fast.extra_flags == 12);
  assert_true(fast.turnaround == 1ms && fast.threshold == 12s);
  const lap::Terms slow = negotiate({}, theirs).value();
  assert_true(slow.bytes_a_turn == 400 && slow.frame_size == 256 && slow.extra_flags == 1);
  assert_false(negotiate({.bauds = {57600}}, theirs).has_value());
  assert_false(lap::decode_offer(hex("01 02 2E")).has_value());
}

TEST(a_window_repeats_what_is_unacknowledged_and_waits_for_a_busy_station) {
  lap::Window window(0x28, true, {.frame_size = 64, .window = 3, .bytes_a_turn = 400});
  const auto turn = [&] {
    Bytes frames;
    for (const Bytes& frame : sir::Unwrapper().feed(window.next_turn())) append(frames, frame);
    return frames;
  };
  for (const Byte byte : hex("0A 0B 0C")) window.queue({byte});
  assert_false(window.has_room());
  assert_bytes_equal(turn(), hex("51 00 0A 51 02 0B 51 14 0C"));
  assert_false(window.take_acknowledgement({.expected = 4}));
  assert_true(window.take_acknowledgement({.kind = Kind::not_ready, .expected = 1}));
  assert_bytes_equal(turn(), hex("51 11"));
  assert_true(window.take_acknowledgement({.expected = 1}));
  assert_true(window.accept({.kind = Kind::information}));
  assert_false(window.accept({.kind = Kind::information}));
  assert_bytes_equal(turn(), hex("51 22 0B 51 34 0C"));
}

TEST(irlmp_ias_and_ircomm_have_the_specified_bytes) {
  assert_bytes_equal(encode(lmp::Message{0, 0x10, lmp::Kind::connect}), hex("80 10 01 00"));
  assert_true(lmp::decode(hex("90 00 81")).value().kind == lmp::Kind::confirm);
  assert_bytes_equal(lmp::device_info({.printer = true, .ircomm = true}, "A"), hex("88 04 00 41"));
  assert_bytes_equal(ias::query("AB", "C"), hex("84 02 41 42 01 43"));
  assert_true(ias::decode_answer(hex("84 00 00 01 23 43 01 00 00 00 12")) == ias::Value(0x12U));
  assert_true(ias::decode_answer(hex("84 00 00 01 00 01 02 00 01 07")) == ias::Value(Bytes{7}));
  for (const char* bad : {"84 01", "84 00 00 01 00 01 02 00 02 07", "84 00 00 01 00 01 01 00 00"}) {
    assert_true(ias::decode_answer(hex(bad)) == ias::Value());
  }
  assert_bytes_equal(wires::encode({wires::line_settings(wires::kNineWire, 115200), hex("41")}),
                     hex("0F 10 04 00 01 C2 00 11 01 03 12 01 00 20 01 0F 41"));
  assert_false(wires::decode(hex("03 21 01")).has_value());
}

TEST(tiny_tp_spends_a_credit_only_on_data) {
  TinyTp transport;
  assert_bytes_equal(transport.greeting({}, 1), hex("01"));
  assert_bytes_equal(transport.take_greeting(hex("81 03 01 01 40 AA")).value(), hex("AA"));
  assert_bytes_equal(transport.message({}, 1), hex("00"));
  assert_true(transport.may_send());
  assert_bytes_equal(transport.message(hex("BB"), 1), hex("00 BB"));
  assert_false(transport.may_send());
  assert_true(transport.take_message(hex("02 CC")).has_value());
  assert_true(transport.may_send());
  assert_false(transport.take_message(hex("00 DD")).has_value());
}
