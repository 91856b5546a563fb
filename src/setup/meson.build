core_sources += files('identify.cpp', 'names.cpp')
tools_sources += files('queue.cpp')
