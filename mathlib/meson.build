mathlib_sources = files(
  'arctangent.cpp',
  'ball.cpp',
  'bessel.cpp',
  'exact.cpp',
  'exponential.cpp',
  'logarithm.cpp',
  'pi.cpp',
  'powers.cpp',
  'quick.cpp',
  'reduction.cpp',
  'series.cpp',
  'splitting.cpp',
  'trigonometric.cpp',
  'truncation.cpp',
)

mathlib_dep = declare_dependency(
  link_with: static_library('mathlib', mathlib_sources, dependencies: number_dep),
  dependencies: number_dep)
