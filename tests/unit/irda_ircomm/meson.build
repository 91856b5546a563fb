unit_tests += {'irda_ircomm': files('jobs_test.cpp', 'layers_test.cpp', 'station_test.cpp')}
