language_sources += files(
  'check_loop.cpp',
  'later_definitions.cpp',
  'option_table.cpp',
  'option_values.cpp',
  'options.cpp',
  'read_run_loop.cpp',
  'reporter.cpp',
  'shell_call.cpp',
  'shell_scripts.cpp',
)
program_sources += files('main.cpp')
