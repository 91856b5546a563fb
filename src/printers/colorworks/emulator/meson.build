emulation_sources += files(
  'canvas.cpp',
  'emulator.cpp',
  'files.cpp',
  'graphic_data.cpp',
  'modes.cpp',
  'parameters.cpp',
)
