unit_tests += {'brother_pj-emulator': files()}
