core_sources += files(
  'bluetooth_link.cpp',
  'descriptor_link.cpp',
  'device_uri.cpp',
  'discovery.cpp',
  'schemes.cpp',
  'serial_link.cpp',
  'serial_port.cpp',
  'snmp.cpp',
  'socket_link.cpp',
  'tcp_link.cpp',
  'tcp_window.cpp',
)
subdir('irda')
