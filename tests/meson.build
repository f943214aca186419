# doctest's runner is slow to compile, so it is built once and unoptimised.
doctest_main = declare_dependency(
  link_with: static_library('doctest_main', 'doctest_main.cpp',
                            override_options: ['optimization=0', 'b_sanitize=none']))

subdir('platform')
subdir('number')
subdir('mathlib')
subdir('terminal')
subdir('unit')
subdir('allocation')
subdir('discrete')

test('scripts', python, args: [files('run_scripts.py'), bc, meson.current_source_dir() / 'scripts'], timeout: 600)
test('process', python, args: ['-B', '-m', 'unittest', 'discover', '-s', meson.current_source_dir() / 'process'],
     env: {'BC': bc.full_path(), 'BC_SANITIZED': get_option('b_sanitize') == 'none' ? '0' : '1'},
     depends: bc, timeout: 900)

subdir('fuzz')
subdir('install')
