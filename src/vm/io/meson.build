language_sources += files(
  'number_reader.cpp',
  'print_base.cpp',
  'print_decimal.cpp',
  'printer.cpp',
  'read_warnings.cpp',
)
