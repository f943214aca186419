# GCC would otherwise merge the handlers' jumps into one, which predicts badly.
threaded_code = cxx.get_supported_arguments('-fno-crossjumping', '-fno-gcse')

interpreter = static_library('interpreter',
  'number/value/arithmetic.cpp',
  'number/value/literal.cpp',
  'number/value/value.cpp',
  'vm/dispatch.cpp',
  cpp_args: scalar_code + threaded_code,
  dependencies: number_dep)

language = static_library('language',
  'syntax/block_reader.cpp',
  'syntax/encoding.cpp',
  'syntax/extensions.cpp',
  'syntax/lexer.cpp',
  'syntax/source_text.cpp',
  'syntax/syntax_error.cpp',
  'syntax/text_reader.cpp',
  'ir/listing.cpp',
  'ir/lower.cpp',
  'ir/lower_effects.cpp',
  'ir/lower_expression.cpp',
  'ir/lower_statement.cpp',
  'ir/program.cpp',
  'vm/array.cpp',
  'vm/builtins.cpp',
  'vm/machine.cpp',
  'vm/operations.cpp',
  'vm/printer.cpp',
  'vm/read_number.cpp',
  'vm/storage.cpp',
  'cli/options.cpp',
  'cli/read_run_loop.cpp',
  'cli/reporter.cpp',
  cpp_args: scalar_code,
  link_whole: interpreter,
  dependencies: [grammar_dep, number_dep])

# Everything but the process's own input, output and signals.
language_dep = declare_dependency(link_with: language, dependencies: [discrete_dep, mathlib_dep, number_dep])

program_sources = files('cli/inputs.cpp', 'cli/main.cpp', 'cli/output.cpp', 'cli/signals.cpp')
# The sanitizers bring their own operator new.
if get_option('b_sanitize') == 'none'
  program_sources += files('cli/heap.cpp')
endif
