language_sources += files(
  'command_parser.cpp',
  'lexer.cpp',
  'mapped_text.cpp',
  'script.cpp',
  'standard_input.cpp',
)
