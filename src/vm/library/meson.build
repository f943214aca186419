language_sources += files(
  'bits.cpp',
  'builtins.cpp',
  'generator.cpp',
  'integers.cpp',
  'judge.cpp',
  'library.cpp',
  'other.cpp',
  'printing.cpp',
  'random.cpp',
  'real.cpp',
  'rounding.cpp',
)
