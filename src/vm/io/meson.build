language_sources += files(
  'printer.cpp',
  'read_number.cpp',
)
