emulation_sources += files('emulator.cpp', 'firmware.cpp', 'legacy_mode.cpp', 'paper.cpp', 'raster_mode.cpp')
