terminal_topics = ['commands', 'driven', 'help', 'markers', 'session', 'signals']
if libedit.found()
  terminal_topics += ['blocks', 'completion', 'drawing', 'editing', 'history', 'search']
endif
foreach topic : terminal_topics
  test('terminal ' + topic, python,
    args: ['-B', '-m', 'unittest', 'test_' + topic],
    workdir: meson.current_source_dir(),
    env: {'BC': bc.full_path(), 'BC_HAS_EDITOR': libedit.found().to_string()},
    depends: bc,
    suite: 'terminal',
    timeout: 600)
endforeach
