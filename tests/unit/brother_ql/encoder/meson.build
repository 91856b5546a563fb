unit_tests += {'brother_ql-encoder': files('encoder_test.cpp', 'round_trip_test.cpp')}
