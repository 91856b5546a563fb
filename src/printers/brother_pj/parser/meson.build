core_sources += files('parser.cpp')
