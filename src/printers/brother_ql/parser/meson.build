core_sources += files('commands.cpp', 'parser.cpp')

# Shared with the PocketJet parser.
core_sources += files('../../brother_reading/syntax.cpp')
core_sources += files('recogniser.cpp')
