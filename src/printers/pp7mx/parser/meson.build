core_sources += files('commands.cpp', 'parser.cpp')
core_sources += files('recogniser.cpp')
