unit_tests += {'text': files('text_test.cpp')}
