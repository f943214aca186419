test('unit',
  executable('unit_tests', 'array_test.cpp', 'pipeline_test.cpp', 'optimiser_test.cpp', 'shell_test.cpp',
             dependencies: [doctest_main, language_dep, gmp], override_options: ['optimization=1']),
  timeout: 300)
