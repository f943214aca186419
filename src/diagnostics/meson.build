language_sources += files(
  'near_name.cpp',
  'rule.cpp',
)
