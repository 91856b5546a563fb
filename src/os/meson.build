core_sources += files('cancel.cpp', 'file.cpp', 'process.cpp')
