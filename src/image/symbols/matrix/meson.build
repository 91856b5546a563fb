core_sources += files(
  'blobs.cpp',
  'cells.cpp',
  'data_matrix.cpp',
  'grid.cpp',
  'pixels.cpp',
  'qr_code.cpp',
  'redraw.cpp',
  'snap.cpp',
)
