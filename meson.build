project('bc', 'cpp',
  version: '1.0.0',
  meson_version: '>=0.61',
  default_options: ['cpp_std=gnu++20', 'buildtype=release', 'b_ndebug=if-release', 'warning_level=2',
                    'b_staticpic=false'])

cxx = meson.get_compiler('cpp')
# Contraction would change the rounding that the transform's and the library's error bounds count on.
add_project_arguments('-ffp-contract=off', '-ffunction-sections', '-fdata-sections', language: 'cpp')
add_project_arguments('-DBC_VERSION="@0@"'.format(meson.project_version()), language: 'cpp')
# Headers are included as "number/natural.h" and "mathlib/mathlib.h".
includes = include_directories('src', '.')

subdir('src/number')
subdir('mathlib')
subdir('mathlib/discrete')
subdir('grammar')
subdir('src')

# Loading shared libraries would take several times as long as a short script does.
# The sanitizers need the dynamic loader.
links_statically = get_option('linking') == 'static' and get_option('b_sanitize') == 'none'

bc = executable('bc', program_sources,
  dependencies: language_dep,
  link_args: (links_statically ? ['-static'] : []) + cxx.get_supported_link_arguments('-Wl,--gc-sections'),
  install: true)

if get_option('tests')
  subdir('tests')
endif
