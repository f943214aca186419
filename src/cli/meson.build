language_sources += files(
  'options.cpp',
  'read_run_loop.cpp',
  'reporter.cpp',
)
program_sources += files('main.cpp')
