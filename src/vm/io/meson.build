language_sources += files(
  'data_doubts.cpp',
  'number_reader.cpp',
  'print_base.cpp',
  'print_decimal.cpp',
  'printer.cpp',
)
