core_sources += files(
  'commands.cpp',
  'dialogue.cpp',
  'encoder.cpp',
  'escp_page.cpp',
  'models.cpp',
  'raster_page.cpp',
  'roll_check.cpp',
  'rolls.cpp',
  'status.cpp',
)
core_sources += files('upkeep.cpp')
