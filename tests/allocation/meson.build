test('allocation',
  executable('allocation_tests', 'allocation_test.cpp',
             dependencies: [doctest_main, language_dep], override_options: ['optimization=1']),
  timeout: 300)
