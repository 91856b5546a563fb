unit_tests += {'pp7mx-encoder': files()}
