language_sources += files(
  'arithmetic.cpp',
  'box.cpp',
  'literal.cpp',
  'value.cpp',
)
