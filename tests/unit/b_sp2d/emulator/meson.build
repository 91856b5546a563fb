unit_tests += {'b_sp2d-emulator': files('emulator_test.cpp', 'parser_test.cpp')}
