core_sources += files('bands.cpp', 'commands.cpp', 'encoder.cpp', 'models.cpp', 'options.cpp')
