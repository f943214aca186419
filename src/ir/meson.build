language_sources += files(
  'listing.cpp',
  'lower.cpp',
  'lower_effects.cpp',
  'lower_expression.cpp',
  'lower_statement.cpp',
  'optimise.cpp',
  'program.cpp',
)
