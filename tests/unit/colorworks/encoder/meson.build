unit_tests += {'colorworks-encoder': files()}
