tools_sources += files('examination.cpp', 'files.cpp', 'printer.cpp')
