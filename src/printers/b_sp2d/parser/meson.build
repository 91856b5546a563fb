core_sources += files('command_table.cpp', 'framing.cpp', 'parser.cpp', 'print_mode.cpp')
core_sources += files('recogniser.cpp')
