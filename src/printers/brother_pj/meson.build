core_sources += files('commands.cpp', 'encoder.cpp', 'models.cpp', 'pages.cpp', 'paper.cpp')
