test('install', python,
  args: ['-B', '-m', 'unittest', 'test_install'],
  workdir: meson.current_source_dir(),
  env: {'MESON': find_program('meson').full_path(), 'BUILD': meson.project_build_root(), 'PREFIX': get_option('prefix')},
  depends: bc,
  timeout: 120)
