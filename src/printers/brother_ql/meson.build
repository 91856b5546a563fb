core_sources += files(
  'commands.cpp', 'encoder.cpp', 'escp_page.cpp', 'models.cpp', 'raster_page.cpp', 'rolls.cpp')
