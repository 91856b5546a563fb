core_sources += files(
  'blobs.cpp',
  'cells.cpp',
  'contrast_grid.cpp',
  'data_matrix.cpp',
  'edge_grid.cpp',
  'logo.cpp',
  'pixels.cpp',
  'qr_code.cpp',
  'redraw.cpp',
  'snap.cpp',
)
