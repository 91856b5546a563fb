core_sources += files('bands.cpp', 'commands.cpp')
