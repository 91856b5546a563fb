unit_tests += {'delivery': files('cancel_test.cpp', 'fault_test.cpp', 'sharing_test.cpp', 'pace_test.cpp', 'soak_test.cpp')}
