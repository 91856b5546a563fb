unit_tests += {'b_sp2d-encoder': files()}
