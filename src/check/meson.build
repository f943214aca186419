language_sources += files(
  'advice.cpp',
  'calls.cpp',
  'check_text.cpp',
  'checker.cpp',
  'directive.cpp',
  'constants.cpp',
  'findings.cpp',
  'hints.cpp',
  'run_watcher.cpp',
  'variables.cpp',
)
