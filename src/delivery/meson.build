core_sources += files(
  'backlog.cpp',
  'delivery.cpp',
  'inquiry.cpp',
  'recovery.cpp',
  'sending.cpp',
  'tally.cpp',
  'wire.cpp',
)
