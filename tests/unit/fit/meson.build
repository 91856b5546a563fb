unit_tests += {'fit': files('label_finder_test.cpp', 'plan_test.cpp')}
