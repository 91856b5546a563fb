status_test = executable(
  'test-status',
  files(
    '../../../src/tools/status_text.cpp',
    'b_sp2d_test.cpp',
    'brother_test.cpp',
    'colorworks_test.cpp',
    'conversation.cpp',
    'every_family_test.cpp',
    'pp7mx_test.cpp',
    'reporting_test.cpp',
  ),
  dependencies: [test_support, cups],
  build_by_default: false,
  override_options: ['optimization=0'],
)
test('status', status_test, timeout: 600)
unit_programs += status_test
