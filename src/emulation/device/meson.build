emulation_sources += files('chassis.cpp', 'controls.cpp', 'print_engine.cpp', 'receive_buffer.cpp')
