unit_tests += {'b_sp2d-encoder': files('graphics_test.cpp', 'job_test.cpp', 'round_trip_test.cpp')}
