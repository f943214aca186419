mathlib_sources = files(
  'balls/ball.cpp',
  'balls/reduction.cpp',
  'balls/series.cpp',
  'balls/series_splitting.cpp',
  'balls/truncation.cpp',
  'functions/arctangent.cpp',
  'functions/bessel/bessel.cpp',
  'functions/bessel/hankel.cpp',
  'functions/bessel/power_series.cpp',
  'functions/bessel/saddle_point.cpp',
  'functions/exact.cpp',
  'functions/exponential.cpp',
  'functions/hyperbolic.cpp',
  'functions/logarithm.cpp',
  'functions/boundary_test.cpp',
  'functions/pi.cpp',
  'functions/powers.cpp',
  'functions/trigonometric.cpp',
  'fixed_point/fast_paths.cpp',
)

mathlib_dep = declare_dependency(
  link_with: static_library('mathlib', mathlib_sources, cpp_pch: standard_headers, dependencies: number_dep),
  dependencies: number_dep)
