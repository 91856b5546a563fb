unit_tests += {'setup': files('identify_test.cpp', 'names_test.cpp')}
