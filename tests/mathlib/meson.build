test('mathlib',
  executable('mathlib_test',
    'ball_test.cpp', 'bessel_test.cpp', 'exact_test.cpp', 'hard_test.cpp', 'random_test.cpp',
    'reference.cpp', 'fixed_point_test.cpp',
    dependencies: [mathlib_dep, doctest_main, gmp, mpfr],
    # The time goes to the library and to MPFR, so optimising the tests would only slow their build.
    override_options: ['optimization=0']),
  timeout: 600)
