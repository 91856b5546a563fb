unit_tests += {'b_sp2d-emulator': files()}
