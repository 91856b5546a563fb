emulation_sources += files(
  'emulator.cpp', 'firmware.cpp', 'frames.cpp', 'fields.cpp', 'graphic.cpp', 'image_buffer.cpp', 'paper_path.cpp', 'topix.cpp')
