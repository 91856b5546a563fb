core_sources += files(
  'bands.cpp',
  'commands.cpp',
  'dialogue.cpp',
  'encoder.cpp',
  'models.cpp',
  'options.cpp',
  'status.cpp',
)
core_sources += files('identity.cpp')
core_sources += files('upkeep.cpp')
