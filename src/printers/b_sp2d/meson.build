core_sources += files(
  'commands.cpp',
  'encoder.cpp',
  'graphics.cpp',
  'issues.cpp',
  'media.cpp',
  'models.cpp',
  'topix.cpp',
)
