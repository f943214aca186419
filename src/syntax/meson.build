language_sources += files(
  'block_reader.cpp',
  'encoding.cpp',
  'extensions.cpp',
  'lexer.cpp',
  'near_name.cpp',
  'source_text.cpp',
  'syntax_error.cpp',
  'text_reader.cpp',
  'topics.cpp',
)
