emulation_sources += files(
  'canvas.cpp',
  'conditions.cpp',
  'emulator.cpp',
  'firmware.cpp',
  'files.cpp',
  'graphic_data.cpp',
  'modes.cpp',
  'parameters.cpp',
)
