emulation_sources += files('emulator.cpp', 'registry.cpp')
