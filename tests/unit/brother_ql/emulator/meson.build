unit_tests += {'brother_ql-emulator': files()}
