unit_tests += {'irda-tec': files('job_test.cpp', 'packet_test.cpp')}
