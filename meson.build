project(
  'platen',
  'cpp',
  version: '0.1.0',
  license: 'Apache-2.0',
  meson_version: '>= 1.0',
  default_options: ['cpp_std=c++20', 'warning_level=2', 'buildtype=release', 'b_ndebug=false'],
)

add_project_arguments('-Wshadow', '-Wno-missing-field-initializers', language: 'cpp')

# The macOS sandbox lets a filter load system libraries only, so the others are linked statically.
is_macos = host_machine.system() == 'darwin'
# Fused multiply-adds round differently, and would give other dots on arm64 than on x86-64.
add_project_arguments('-ffp-contract=off', language: 'cpp')

# Debian's hardening, for builds outside the package too.
compiler = meson.get_compiler('cpp')
hardening = ['-fstack-protector-strong', '-Wformat', '-Werror=format-security']
if compiler.get_define('_FORTIFY_SOURCE') == '' and get_option('b_sanitize') == 'none'
  hardening += '-D_FORTIFY_SOURCE=2'
endif
add_project_arguments(hardening, language: 'cpp')
add_project_link_arguments(
  compiler.get_supported_link_arguments('-Wl,-z,relro', '-Wl,-z,now'), language: 'cpp')

zlib = dependency('zlib')
libpng = dependency('libpng', static: is_macos)

# Meson finds cups.pc (CUPS 2.5) or cups-config (before it).
libcups = [dependency('cups', include_type: 'system')]
if not compiler.has_function('cupsRasterOpenIO', dependencies: libcups)
  libcups += compiler.find_library('cupsimage')
endif

serverbin = get_option('cups_serverbin')
if serverbin == ''
  serverbin = libcups[0].get_variable(pkgconfig: 'cups_serverbin', configtool: 'serverbin')
endif
ppd_dir = get_option('prefix') / get_option('datadir') / 'ppd/platen'
if is_macos
  ppd_dir = '/Library/Printers/PPDs/Contents/Resources/Platen'
  # /usr/share/cups is read-only there, and CUPS also reads types from its configuration folder.
  mime_dir = '/private/etc/cups'
else
  mime_dir = libcups[0].get_variable(pkgconfig: 'cups_datadir', configtool: 'datadir') / 'mime'
endif
cups_folder_macros = []
foreach name : ['serverbin', 'datadir']
  folder = libcups[0].get_variable(pkgconfig: 'cups_' + name, configtool: name)
  cups_folder_macros += '-DCUPS_@0@="@1@"'.format(name.to_upper(), folder)
endforeach
version_macro = '-DPLATEN_VERSION="@0@"'.format(meson.project_version())

subdir('src')
subdir('filters')
subdir('backends')
subdir('cli')
subdir('ppd')
subdir('mime')
subdir('man')
subdir('completion')
subdir('benchmarks')

cmocka = dependency('cmocka', required: get_option('tests'))
if cmocka.found()
  subdir('tests/unit')
endif
if get_option('fuzz')
  subdir('tests/fuzz')
endif
