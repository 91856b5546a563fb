emulation_sources += files('emulator.cpp', 'registry.cpp')
subdir('device')
subdir('infrared')
