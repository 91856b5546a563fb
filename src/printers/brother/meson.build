core_sources += files(
  'bands.cpp',
  'commands.cpp',
  'status_frame.cpp',
)
core_sources += files('identity.cpp')
