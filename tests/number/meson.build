number_tests = executable('number_tests',
  'decimal_test.cpp', 'divide_test.cpp', 'linear_test.cpp', 'multiply_test.cpp', 'operands.cpp', 'radix_test.cpp',
  dependencies: [number_dep, doctest_main, gmp],
  override_options: ['optimization=1'])
test('number', number_tests, timeout: 600)
