core_sources += files(
  'backlog.cpp',
  'delivery.cpp',
  'inquiry.cpp',
  'probe.cpp',
  'recovery.cpp',
  'sending.cpp',
  'tally.cpp',
  'wire.cpp',
)
