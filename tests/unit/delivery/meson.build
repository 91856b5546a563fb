unit_tests += {'delivery': files('fault_test.cpp', 'closing_test.cpp', 'sharing_test.cpp', 'pace_test.cpp')}
unit_tests += {'soak': files('cancel_test.cpp', 'soak_test.cpp')}
