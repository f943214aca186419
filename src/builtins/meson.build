language_sources += files(
  'bits.cpp',
  'builtins.cpp',
  'generator.cpp',
  'integers.cpp',
  'other.cpp',
  'printing.cpp',
  'random.cpp',
  'real.cpp',
  'resolve_call.cpp',
  'rounding.cpp',
)
