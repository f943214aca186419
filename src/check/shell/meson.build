language_sources += files(
  'allowed_rules.cpp',
  'command_parser.cpp',
  'dialect_options.cpp',
  'lexer.cpp',
  'mapped_text.cpp',
  'program.cpp',
  'script.cpp',
  'stand_ins.cpp',
  'standard_input.cpp',
)
