language_sources += files(
  'checking/check_loop.cpp',
  'checking/shell_call.cpp',
  'checking/shell_scripts.cpp',
  'later_definitions.cpp',
  'options/option_table.cpp',
  'options/option_values.cpp',
  'options/options.cpp',
  'read_run_loop.cpp',
  'reporter.cpp',
)
program_sources += files('main.cpp')
