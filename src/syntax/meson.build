language_sources += files(
  'block_reader.cpp',
  'errors/parse_errors.cpp',
  'errors/suggestions.cpp',
  'errors/syntax_error.cpp',
  'extensions.cpp',
  'lexer.cpp',
  'lookahead.cpp',
  'names.cpp',
  'open_ifs.cpp',
  'topics.cpp',
  'tree_builder.cpp',
)
