unit_tests += {'pp7mx-emulator': files('emulator_test.cpp')}
