emulation_sources += files()
