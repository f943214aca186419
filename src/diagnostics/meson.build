language_sources += files(
  'messages.cpp',
  'near_name.cpp',
  'rule.cpp',
)
