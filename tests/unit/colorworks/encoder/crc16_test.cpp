#include "base/crc16.hpp"

#include "support/check.hpp"

using namespace platen;

TEST(crc16_gives_the_published_check_values) {
  const ByteView digits = as_bytes("123456789");
  assert_int_equal(Crc16(kCrc16Xmodem).of(digits), 0x31C3);
  assert_int_equal(Crc16({0x1021, 0xFFFF, false, 0}).of(digits), 0x29B1);       // CCITT-FALSE
  assert_int_equal(Crc16({0x1021, 0xFFFF, false, 0xFFFF}).of(digits), 0xD64E);  // GENIBUS
  assert_int_equal(Crc16({0x1021, 0xFFFF, true, 0xFFFF}).of(digits), 0x906E);
  assert_int_equal(Crc16({0x1021, 0xB2AA, true, 0}).of(digits), 0x63D0);        // RIELLO
  assert_int_equal(Crc16({0x8005, 0, true, 0}).of(digits), 0xBB3D);             // ARC
}
