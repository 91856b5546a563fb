core_sources += files(
  'backlog.cpp',
  'closing.cpp',
  'delivery.cpp',
  'inquiry.cpp',
  'probe.cpp',
  'recovery.cpp',
  'sending.cpp',
  'tally.cpp',
  'wire.cpp',
)
