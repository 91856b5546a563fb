src_include = include_directories('.')
families = ['brother_ql', 'brother_pj', 'pp7mx', 'colorworks', 'b_sp2d']

# Each folder adds its files to one of these lists. Emulators stay out of filters and backends.
core_sources = []
emulation_sources = []

subdir('base')
subdir('image')
subdir('os')
subdir('printers')
subdir('job')
subdir('fit')
subdir('link')
subdir('delivery')
subdir('cups')
subdir('text')
subdir('commands')
subdir('tools')
subdir('setup')
subdir('emulation')

precompiled = get_option('fuzz') ? ['../tests/fuzz/pch/standard.hpp'] : []
core = declare_dependency(
  link_with: static_library(
    'platen-core', core_sources, cpp_pch: precompiled, include_directories: src_include, dependencies: zlib),
  include_directories: src_include,
  dependencies: zlib,
)
emulation = declare_dependency(
  link_with: static_library(
    'platen-emulation', emulation_sources, cpp_pch: precompiled, dependencies: [core, libpng]),
  dependencies: [core, libpng],
)
cups = declare_dependency(
  link_with: static_library(
    'platen-cups', cups_sources, cpp_args: '-Wno-deprecated-declarations', dependencies: [core, libcups]),
  dependencies: [core, libcups],
)
text = declare_dependency(
  link_with: static_library('platen-text', text_sources, dependencies: [core, text_libraries]),
  dependencies: [core, text_libraries],
)
fit = declare_dependency(
  link_with: static_library('platen-fit', fit_sources, dependencies: [core, fit_libraries]),
  dependencies: [core, fit_libraries],
)
tools = declare_dependency(
  link_with: static_library(
    'platen-tools',
    tools_sources,
    cpp_args: [version_macro, '-DPLATEN_PPD_DIR="@0@"'.format(ppd_dir)] + cups_folder_macros,
    dependencies: [cups, emulation, text],
  ),
  dependencies: [cups, emulation, text],
)
