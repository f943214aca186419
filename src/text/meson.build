language_sources += files(
  'encoding.cpp',
  'source_text.cpp',
  'text_reader.cpp',
)
