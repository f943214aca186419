# Each folder adds its files, from the bottom layer up.
language_sources = []
program_sources = []
subdir('text')
subdir('diagnostics')
subdir('dialect')
subdir('syntax')
subdir('ir')
subdir('builtins')
subdir('vm')
subdir('vm/io')
subdir('check')
subdir('check/shell')
subdir('cli')

# GCC would otherwise merge the handlers' jumps into one, which predicts badly.
threaded_code = cxx.get_supported_arguments('-fno-crossjumping', '-fno-gcse')
interpreter = static_library('interpreter', dispatch_sources,
  cpp_args: scalar_code + threaded_code,
  dependencies: number_dep)

language = static_library('language', language_sources,
  cpp_args: scalar_code,
  cpp_pch: standard_headers,
  link_whole: interpreter,
  dependencies: [grammar_dep, number_dep])

# Everything but the process's own input, output and signals.
language_dep = declare_dependency(link_with: language, dependencies: [discrete_dep, mathlib_dep, number_dep])

program_sources += files('cli/inputs.cpp', 'cli/output.cpp', 'cli/terminal_input.cpp', 'cli/workspace.cpp')
