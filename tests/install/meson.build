generate_completion = executable('generate_completion', '../../completions/generate.cpp',
                                 dependencies: language_dep, override_options: ['optimization=0'])

test('install', python,
  args: ['-B', '-m', 'unittest', 'test_install'],
  workdir: meson.current_source_dir(),
  env: {'MESON': find_program('meson').full_path(), 'BUILD': meson.project_build_root(), 'PREFIX': get_option('prefix'),
        'GENERATE': generate_completion.full_path()},
  depends: [bc, generate_completion],
  timeout: 120)
