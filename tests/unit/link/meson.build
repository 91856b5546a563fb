unit_tests += {'link': files('serial_test.cpp', 'snmp_test.cpp', 'socket_test.cpp', 'uri_test.cpp')}
