language_sources += files(
  'advice.cpp',
  'calls.cpp',
  'checker.cpp',
  'constants.cpp',
  'findings.cpp',
  'hints.cpp',
  'run_watcher.cpp',
  'variables.cpp',
)
