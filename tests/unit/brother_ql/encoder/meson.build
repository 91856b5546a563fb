unit_tests += {'brother_ql-encoder': files()}
