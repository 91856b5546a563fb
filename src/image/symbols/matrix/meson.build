core_sources += files('snap.cpp')
