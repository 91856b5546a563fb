core_sources += files('parser.cpp')
core_sources += files('recogniser.cpp')
