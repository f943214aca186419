# parser.y requires this version, and macOS ships 2.3.
bison = find_program('bison', version: '>=3.8')
parser_sources = custom_target('parser',
  input: 'parser.y',
  output: ['parser.cpp', 'parser.h'],
  command: [bison, '-Wall', '-Werror', '--no-lines', '--output=@OUTPUT0@', '--header=@OUTPUT1@', '@INPUT@'])

scanner_source = custom_target('scanner',
  input: 'scanner.l',
  output: 'scanner.cpp',
  command: [find_program('flex'), '--noline', '--outfile=@OUTPUT@', '@INPUT@'])

shell_scanner_source = custom_target('shell_scanner',
  input: 'shell_scanner.l',
  output: 'shell_scanner.cpp',
  command: [find_program('flex'), '--noline', '--outfile=@OUTPUT@', '@INPUT@'])

# The skeletons have helpers, parameters and counters that this grammar does not use.
grammar_dep = declare_dependency(
  link_whole: static_library('grammar', parser_sources, scanner_source, shell_scanner_source,
    include_directories: includes,
    cpp_args: [scalar_code, '-Wno-unused-parameter', '-Wno-unused-function', '-Wno-unused-but-set-variable',
               '-Wno-sign-compare']),
  sources: parser_sources[1],
  include_directories: include_directories('.'))
