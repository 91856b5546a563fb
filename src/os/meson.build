core_sources += files('cancel.cpp', 'clock.cpp', 'file.cpp', 'privileges.cpp', 'process.cpp')
core_sources += files('bounded_read.cpp', 'memory.cpp', 'readiness.cpp')
