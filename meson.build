project('bc', 'cpp',
  version: '1.0.0',
  meson_version: '>=0.61',
  default_options: ['cpp_std=gnu++20', 'buildtype=release', 'b_ndebug=if-release', 'warning_level=2',
                    'b_staticpic=false'])

cxx = meson.get_compiler('cpp')
# Contraction would change the rounding that the transform's and the library's error bounds count on.
add_project_arguments('-ffp-contract=off', '-ffunction-sections', '-fdata-sections', language: 'cpp')
# Headers are included as "number/natural.h" and "mathlib/mathlib.h".
includes = include_directories('src', '.')

subdir('src/number')
subdir('mathlib')

if get_option('tests')
  subdir('tests')
endif
