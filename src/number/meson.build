threads = dependency('threads')
number_dep = declare_dependency(
  link_with: static_library('number', 'arithmetic.cpp', 'decimal.cpp', 'natural.cpp', 'radix.cpp',
                            include_directories: includes, dependencies: threads),
  include_directories: includes,
  dependencies: threads)
