unit_tests += {
  'delivery': files('bench.cpp', 'cancel_test.cpp', 'fault_test.cpp', 'simulated_link.cpp', 'soak_test.cpp'),
}
