emulation_sources += files('bit_images.cpp', 'emulator.cpp', 'firmware.cpp', 'line.cpp', 'paper.cpp', 'ranges.cpp')
