core_sources += files(
  'commands.cpp',
  'dialogue.cpp',
  'encoder.cpp',
  'models.cpp',
  'pages.cpp',
  'paper.cpp',
  'status.cpp',
)
