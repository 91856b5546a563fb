unit_tests += {'pp7mx-emulator': files()}
