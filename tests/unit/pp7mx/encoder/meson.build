unit_tests += {'pp7mx-encoder': files('bands_test.cpp', 'job_test.cpp', 'round_trip_test.cpp')}
