# doctest's runner is slow to compile, so it is built once and unoptimised.
doctest_main = declare_dependency(
  link_with: static_library('doctest_main', 'doctest_main.cpp',
                            override_options: ['optimization=0', 'b_sanitize=none']))

subdir('number')
subdir('mathlib')
subdir('terminal')
subdir('unit')

foreach topic : ['arithmetic', 'bases', 'command_line', 'corrections', 'dialect', 'errors', 'expressions',
                 'functions', 'input', 'library', 'messages', 'posix_accepted', 'posix_refused', 'printing',
                 'sizes', 'statements']
  test(topic, python, args: [files('run_scripts.py'), bc, files('scripts' / topic + '.toml')],
       suite: 'scripts', timeout: 300)
endforeach

foreach topic : ['limits', 'manual', 'output']
  test(topic, python, args: ['-B', files('process' / 'test_' + topic + '.py')], depends: bc,
       env: {'BC': bc.full_path(), 'BC_SANITIZED': get_option('b_sanitize') == 'none' ? '0' : '1'},
       suite: 'process', timeout: 300)
endforeach

subdir('fuzz')
subdir('install')
