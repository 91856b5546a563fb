core_sources += files('bytes.cpp', 'text.cpp')
core_sources += files('crc16.cpp')
