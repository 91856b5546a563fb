core_sources += files(
  'bitmap.cpp',
  'colour_image.cpp',
  'colour_page.cpp',
  'columns.cpp',
  'deflate_block.cpp',
  'halftone.cpp',
  'huffman.cpp',
  'png_strips.cpp',
  'resampler.cpp',
  'row_deflater.cpp',
  'rows.cpp',
  'stroke_window.cpp',
  'verdicts.cpp',
)
emulation_sources += files('picture.cpp')
subdir('symbols')
