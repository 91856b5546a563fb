unit_tests += {'brother_pj-encoder': files()}
