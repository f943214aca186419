language_sources += files(
  'data_syntax.cpp',
  'number_reader.cpp',
  'print_base.cpp',
  'print_decimal.cpp',
  'printer.cpp',
  'read_warnings.cpp',
)
