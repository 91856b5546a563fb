core_sources += files(
  'bitmap.cpp',
  'colour_page.cpp',
  'columns.cpp',
  'halftone.cpp',
  'png_writer.cpp',
  'resampler.cpp',
  'rows.cpp',
)
emulation_sources += files('picture.cpp')
subdir('symbols')
