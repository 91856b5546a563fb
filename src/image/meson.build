core_sources += files(
  'bitmap.cpp',
  'colour_image.cpp',
  'colour_page.cpp',
  'columns.cpp',
  'halftone.cpp',
  'png_strips.cpp',
  'resampler.cpp',
  'rows.cpp',
  'stroke_window.cpp',
  'verdicts.cpp',
)
emulation_sources += files('picture.cpp')
subdir('symbols')
