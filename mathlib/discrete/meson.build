discrete_dep = declare_dependency(
  link_with: static_library('discrete', 'bits.cpp', 'counting.cpp', 'modular.cpp', 'rounding.cpp',
                            dependencies: number_dep),
  dependencies: number_dep)
