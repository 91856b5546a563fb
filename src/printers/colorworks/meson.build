core_sources += files(
  'batches.cpp',
  'commands.cpp',
  'dialogue.cpp',
  'encoder.cpp',
  'graphic.cpp',
  'models.cpp',
  'options.cpp',
  'status.cpp',
  'supplies.cpp',
)
core_sources += files('identity.cpp')
core_sources += files('upkeep.cpp')
