unit_tests += {'brother_pj-emulator': files('emulator_test.cpp', 'parser_test.cpp')}
