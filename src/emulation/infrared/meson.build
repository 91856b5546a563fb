emulation_sources += files('air.cpp', 'stations.cpp')
