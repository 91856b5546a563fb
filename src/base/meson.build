core_sources += files('bytes.cpp', 'text.cpp')
