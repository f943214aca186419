terminal_sources = files(
  'commands/commands.cpp',
  'commands/help.cpp',
  'commands/listing.cpp',
  'commands/reference.cpp',
  'completion.cpp',
  'device.cpp',
  'interrupts.cpp',
  'line_reader.cpp',
  'mode.cpp',
  'screen.cpp',
  'session.cpp',
)
terminal_args = []
terminal_libraries = []
if libedit.found()
  terminal_sources += files(
    'editor/block_joiner.cpp',
    'editor/editor.cpp',
    'editor/engine.cpp',
    'editor/history.cpp',
    'editor/history_file.cpp',
    'editor/keyboard.cpp',
    'editor/keys.cpp',
    'editor/libedit.cpp',
    'editor/line_view.cpp',
    'editor/search.cpp',
    'editor/wide_text.cpp',
  )
  terminal_args += '-DBC_HAS_EDITOR'
  if links_statically
    terminal_libraries += libedit
  else
    terminal_args += '-DBC_LOADS_LIBEDIT'
    terminal_libraries += [libedit.partial_dependency(compile_args: true, includes: true),
                           cxx.has_function('dlopen') ? [] : cxx.find_library('dl')]
  endif
endif

terminal_dep = declare_dependency(
  link_with: static_library('terminal', terminal_sources,
    cpp_args: terminal_args,
    cpp_pch: standard_headers,
    dependencies: [language_dep, terminal_libraries]),
  dependencies: terminal_libraries)
