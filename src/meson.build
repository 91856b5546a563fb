src_include = include_directories('.')
families = ['brother_ql', 'brother_pj', 'pp7mx', 'colorworks', 'b_sp2d']

# Each folder adds its files to one of these lists. Emulators stay out of filters and backends.
core_sources = []
emulation_sources = []

subdir('base')
subdir('image')
subdir('printers')
subdir('emulation')

core = declare_dependency(
  link_with: static_library(
    'platen-core', core_sources, include_directories: src_include, dependencies: zlib),
  include_directories: src_include,
  dependencies: zlib,
)
emulation = declare_dependency(
  link_with: static_library('platen-emulation', emulation_sources, dependencies: [core, libpng]),
  dependencies: [core, libpng],
)
