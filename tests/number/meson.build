number_tests = executable('number_tests',
  'decimal_test.cpp', 'divide_test.cpp', 'failure_test.cpp', 'giant_test.cpp', 'linear_test.cpp',
  'multiply_test.cpp', 'operands.cpp', 'radix_test.cpp', 'thread_pool_test.cpp', 'transform_test.cpp',
  dependencies: [number_dep, doctest_main, gmp],
  override_options: ['optimization=1'])
test('number', number_tests, timeout: 600)

nm = find_program('nm', required: false)
# With link-time optimisation the libraries hold no machine code yet.
if nm.found() and not get_option('b_lto')
  test('kernel symbols', python,
       args: [files('no_shared_vector_code.py'), nm.full_path(), kernel_libraries])
endif

test('value',
  executable('value_tests', 'operands.cpp', 'value_test.cpp',
             dependencies: [doctest_main, number_dep, gmp],
             override_options: ['optimization=1']),
  timeout: 300)
