discrete_sources = files(
  'binary.cpp',
  'bits.cpp',
  'counting.cpp',
  'gcd.cpp',
  'long_bits.cpp',
  'modular.cpp',
  'montgomery.cpp',
  'rounding.cpp',
  'whole.cpp',
)

discrete_dep = declare_dependency(
  link_with: static_library('discrete', discrete_sources, cpp_args: scalar_code, cpp_pch: standard_headers,
                            dependencies: number_dep),
  dependencies: number_dep)
