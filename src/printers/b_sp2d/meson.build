core_sources += files(
  'commands.cpp',
  'dialogue.cpp',
  'encoder.cpp',
  'graphics.cpp',
  'issues.cpp',
  'media.cpp',
  'models.cpp',
  'status.cpp',
  'status_frame.cpp',
  'topix.cpp',
)
subdir('tec')
core_sources += files('identity.cpp')
core_sources += files('upkeep.cpp')
