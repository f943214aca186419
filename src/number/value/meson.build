language_sources += files(
  'arithmetic.cpp',
  'literal.cpp',
  'value.cpp',
)
