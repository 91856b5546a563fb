tools_sources += files('infrared_port.cpp', 'port.cpp', 'serial_line.cpp', 'serial_port.cpp', 'server.cpp', 'tcp_port.cpp')
