# Only in a build configured with clang.ini.
if cxx.get_define('FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION') != ''
  foreach name : ['compile', 'execute', 'shell']
    fuzzer = executable('fuzz_' + name, name + '.cpp', dependencies: language_dep, link_args: '-fsanitize=fuzzer')
    test('replay_' + name, python,
      args: [files('write_seeds.py'), meson.current_build_dir() / 'seeds_' + name, fuzzer],
      suite: 'fuzz', timeout: 300)
  endforeach
endif
