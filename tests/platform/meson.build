test('platform',
  executable('platform_tests', 'platform_test.cpp', dependencies: [doctest_main, platform_dep],
             override_options: ['optimization=0']))

test('unsafe flags', python,
  args: [files('refuses_unsafe_flags.py'), meson.project_source_root() / 'src', cxx.cmd_array()])
