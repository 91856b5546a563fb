unit_tests += {'brother_ql-encoder': files('encoder_test.cpp')}
