unit_tests += {'brother_ql-emulator': files('emulator_test.cpp', 'parser_test.cpp')}
