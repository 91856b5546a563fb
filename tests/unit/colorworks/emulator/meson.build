unit_tests += {'colorworks-emulator': files('emulator_test.cpp', 'parser_test.cpp')}
