unit_tests += {'linear': files('pattern_test.cpp', 'snap_test.cpp')}
