core_sources += files('cancel.cpp', 'clock.cpp', 'file.cpp', 'process.cpp')
