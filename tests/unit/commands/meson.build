unit_tests += {'commands': files('commands_test.cpp')}
