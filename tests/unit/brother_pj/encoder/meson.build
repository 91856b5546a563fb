unit_tests += {'brother_pj-encoder': files('encoder_test.cpp')}
