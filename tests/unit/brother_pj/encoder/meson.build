unit_tests += {'brother_pj-encoder': files('encoder_test.cpp', 'round_trip_test.cpp')}
