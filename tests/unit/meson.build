test_support = declare_dependency(
  link_with: static_library(
    'test-support',
    files('support/check.cpp', 'support/fixtures.cpp', 'support/round_trip.cpp'),
    files('delivery/bench.cpp', 'delivery/infrared_bench.cpp', 'delivery/simulated_link.cpp'),
    dependencies: [emulation, cmocka],
  ),
  include_directories: include_directories('.'),
  dependencies: [emulation, text, cmocka],
)

# Each folder adds one program: its name and its files.
unit_tests = {}
unit_programs = []
subdir('device')
subdir('fit')
subdir('image')
subdir('matrix')
subdir('linear')
subdir('irda_ircomm')
subdir('delivery')
subdir('setup')
subdir('status')
subdir('link')
subdir('irda_tec')
subdir('text')
subdir('commands')
foreach family : families
  subdir(family / 'encoder')
  subdir(family / 'emulator')
endforeach

# `meson test` builds them all. The soak is too slow under the sanitizers, so scripts/test takes it
# from the release build.
foreach name, sources : unit_tests
  program = executable(
    'test-' + name, sources, dependencies: test_support, override_options: ['optimization=0'],
    build_by_default: name == 'soak')
  test(name, program, timeout: 600)
  if name != 'soak'
    unit_programs += program
  endif
endforeach
alias_target('unit-tests', unit_programs)
