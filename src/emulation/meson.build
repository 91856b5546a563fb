emulation_sources += files('emulator.cpp')
