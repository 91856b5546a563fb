unit_tests += {
  'virtual-printers': files(
    'b_sp2d_test.cpp', 'brother_test.cpp', 'chassis_test.cpp', 'colorworks_test.cpp', 'pp7mx_test.cpp'),
}
