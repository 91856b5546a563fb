emulation_sources += files('air.cpp', 'stations.cpp')
emulation_sources += files('tec_frames.cpp', 'tec_printer.cpp', 'tec_station.cpp')
emulation_sources += files('capture.cpp', 'ircomm_station.cpp', 'lap_secondary.cpp')
