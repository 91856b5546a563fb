project(
  'platen',
  'cpp',
  version: '0.1.0',
  license: 'Apache-2.0',
  meson_version: '>= 1.0',
  default_options: ['cpp_std=c++20', 'warning_level=2', 'buildtype=release', 'b_ndebug=false'],
)

add_project_arguments('-Wshadow', '-Wno-missing-field-initializers', language: 'cpp')

zlib = dependency('zlib')
libpng = dependency('libpng')

subdir('src')

cmocka = dependency('cmocka', required: get_option('tests'))
if cmocka.found()
  subdir('tests/unit')
endif
