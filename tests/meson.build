doctest = dependency('doctest')
gmp = dependency('gmp')
mpfr = dependency('mpfr')

# doctest's runner is slow to compile, so it is built once and unoptimised.
doctest_main = declare_dependency(
  link_with: static_library('doctest_main', 'doctest_main.cpp', dependencies: doctest,
                            override_options: ['optimization=0', 'b_sanitize=none']),
  dependencies: doctest)

subdir('number')
subdir('mathlib')
subdir('terminal')
