#include "link/snmp.hpp"

#include "support/check.hpp"

using namespace platen;

namespace {

const snmp::Get kGet{"pub", "1.3.6.1.4.1.2435.0", 0x80};

// Laid out from RFC 1157, section 4.1.
const Bytes kAnswer{0x30, 0x81, 0x27, 2, 1, 0, 4,    3,    'p', 'u',  'b',  0xA2, 0x1D, 2,
                    2,    0,    0x80, 2, 1, 0, 2,    1,    0,   0x30, 0x11, 0x30, 0x0F, 6,
                    9,    0x2B, 6,    1, 4, 1, 0x93, 0x03, 0,   0,    4,    2,    0x80, 0x20};

}  // namespace

TEST(snmp_request_is_that_of_the_rfc) {
  assert_text_equal(to_hex(snmp::encode(kGet)),
                    "30 24 02 01 00 04 03 70 75 62 A0 1A 02 02 00 80 02 01 00 02 01 00 "
                    "30 0E 30 0C 06 08 2B 06 01 04 01 93 03 00 05 00");
}

TEST(snmp_takes_only_the_answer_to_its_own_request) {
  const snmp::Get asked{"pub", ".1.3.6.1.4.1.2435.0.0", 0x80};
  assert_true(snmp::answer_to(asked, kAnswer) == (Bytes{0x80, 0x20}));
  assert_false(snmp::answer_to(kGet, kAnswer).has_value());
  assert_false(snmp::answer_to({"pub", asked.oid, 0x7F}, kAnswer).has_value());
  assert_false(snmp::answer_to({"other", asked.oid, 0x80}, kAnswer).has_value());
  assert_false(snmp::answer_to(asked, snmp::encode(asked)).has_value());

  Bytes failed = kAnswer;
  failed[19] = 2;  // noSuchName
  assert_false(snmp::answer_to(asked, failed).has_value());
  for (std::size_t size = 0; size < kAnswer.size(); ++size) {
    assert_false(snmp::answer_to(asked, ByteView(kAnswer).first(size)).has_value());
  }
}
