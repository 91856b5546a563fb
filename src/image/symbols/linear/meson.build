core_sources += files(
  'drawing.cpp',
  'edges.cpp',
  'fitting.cpp',
  'modular.cpp',
  'outline.cpp',
  'pattern.cpp',
  'snap.cpp',
  'symbologies.cpp',
  'two_width.cpp',
  'view.cpp',
)
