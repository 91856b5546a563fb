unit_tests += {'colorworks-emulator': files()}
