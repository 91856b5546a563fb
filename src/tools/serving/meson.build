tools_sources += files('port.cpp', 'serial_line.cpp', 'serial_port.cpp', 'server.cpp', 'tcp_port.cpp')
