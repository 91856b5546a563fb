unit_tests += {
  'colorworks-encoder': files(
    'crc16_test.cpp', 'encoder_test.cpp', 'graphic_test.cpp', 'round_trip_test.cpp'),
}
