core_sources += files(
  'batches.cpp', 'commands.cpp', 'encoder.cpp', 'graphic.cpp', 'models.cpp', 'options.cpp')
