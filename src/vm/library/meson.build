language_sources += files(
  'builtins.cpp',
  'library.cpp',
)
