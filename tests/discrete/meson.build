test('discrete',
  executable('discrete_tests', 'discrete_test.cpp', dependencies: [doctest_main, language_dep, gmp],
             override_options: ['optimization=1']),
  timeout: 300)
