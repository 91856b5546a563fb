core_sources += files('commands.cpp', 'parser.cpp')
