language_sources += files(
  'print_base.cpp',
  'print_decimal.cpp',
  'printer.cpp',
  'read_number.cpp',
)
