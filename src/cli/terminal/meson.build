terminal_sources = files('completion.cpp', 'help.cpp', 'line_reader.cpp', 'mode.cpp', 'screen.cpp', 'terminal.cpp')
terminal_args = []
if libedit.found()
  terminal_sources += files('editor.cpp', 'editor_keys.cpp', 'history.cpp', 'history_file.cpp', 'keyboard.cpp',
                            'wide_text.cpp')
  terminal_args += '-DBC_HAS_EDITOR'
endif

terminal_dep = declare_dependency(
  link_with: static_library('terminal', terminal_sources,
    cpp_args: terminal_args,
    dependencies: [language_dep, libedit]),
  dependencies: libedit)
