project('bc', 'cpp',
  version: '2.0.0',
  meson_version: '>=0.61',
  default_options: ['cpp_std=gnu++20', 'buildtype=release', 'b_ndebug=if-release', 'warning_level=2',
                    'b_staticpic=false'])

cxx = meson.get_compiler('cpp')
# Contraction would change the rounding that the transform's and the library's error bounds count on.
add_project_arguments('-ffp-contract=off', '-ffunction-sections', '-fdata-sections', language: 'cpp')
# src/platform/floating_point.h refuses these too, but not every compiler lets it see them all.
foreach flag : ['-Ofast', '-ffast-math', '-funsafe-math-optimizations', '-fassociative-math', '-freciprocal-math']
  if flag in get_option('cpp_args')
    error(flag + ' would give wrong digits')
  endif
endforeach
if cxx.get_id() == 'gcc' and cxx.version().version_compare('<13')
  # It finds these faults in its own std::string, on paths that cannot be taken.
  add_project_arguments('-Wno-array-bounds', '-Wno-restrict', '-Wno-stringop-overflow', language: 'cpp')
endif
if cxx.get_id() == 'clang'
  # The compiler computes the tables of constants, in more steps than Clang allows by default.
  add_project_arguments('-fconstexpr-steps=100000000', language: 'cpp')
endif
if host_machine.cpu_family() == 'x86'
  # The x87 rounds twice.
  add_project_arguments('-msse2', '-mfpmath=sse', language: 'cpp')
endif
add_project_arguments('-DBC_VERSION="@0@"'.format(meson.project_version()), language: 'cpp')
# Headers are included as "number/limb.h" and "mathlib/mathlib.h".
includes = include_directories('src', '.')
standard_headers = meson.current_source_dir() / 'src/precompiled/standard.h'

# Loading shared libraries would take several times as long as a short script does, so bc is static unless
# a static library is missing or a sanitizer needs the dynamic loader.
libedit = dependency('libedit', required: get_option('libedit'))
links_statically = get_option('linking') != 'dynamic' and get_option('b_sanitize') == 'none'
if links_statically
  static_libedit = libedit.found() ? dependency('libedit', static: true) : libedit
  probe = libedit.found() ? '#include <histedit.h>\nint main() { el_end(nullptr); throw 0; }' : 'int main() { throw 0; }'
  links_statically = cxx.links(probe, args: '-static', dependencies: static_libedit, name: 'a static program')
  if links_statically
    libedit = static_libedit
  elif get_option('linking') == 'static'
    error('A static library is missing; install it, or use -Dlinking=dynamic')
  endif
endif

if links_statically and cxx.has_link_argument('-no-pie') and not get_option('b_pie')
  # A static program has a fixed address, and code that knows it reads each table in one instruction.
  add_project_arguments('-fno-pie', language: 'cpp')
  add_project_link_arguments('-no-pie', language: 'cpp')
endif

# Tokens, nodes and values are written a field at a time, and reading two fields back as one vector
# stalls the processor.
scalar_code = cxx.get_supported_arguments('-fno-tree-slp-vectorize')

subdir('src/platform')
subdir('src/number')
subdir('mathlib')
subdir('mathlib/discrete')
subdir('grammar')
subdir('src')
subdir('src/terminal')

startup_order = meson.current_source_dir() / 'src/cli/startup.ld'
link_args = cxx.get_supported_link_arguments('-Wl,--gc-sections', '-Wl,-T,' + startup_order)
if links_statically
  link_args += '-static'
elif get_option('b_sanitize') == 'none' and host_machine.system() == 'linux'
  # A shared libstdc++ alone takes longer to load than a short script does to run.
  link_args += cxx.get_supported_link_arguments('-static-libstdc++', '-static-libgcc')
  # The linker packs relocations whether or not the loader can read them, and then the program cannot start.
  if cxx.compiles('#include <features.h>\nstatic_assert(__GLIBC_PREREQ(2, 36));', name: 'glibc 2.36 or later')
    link_args += cxx.get_supported_link_arguments('-Wl,-z,pack-relative-relocs')
  endif
endif

bc = executable('bc', program_sources,
  dependencies: [heap_dep, terminal_dep, language_dep],
  link_args: link_args,
  link_depends: startup_order,
  install: true)

install_man('man/bc.1')
install_data('completions/bc.bash', rename: 'bc', install_dir: get_option('datadir') / 'bash-completion/completions')
install_data('completions/_bc', install_dir: get_option('datadir') / 'zsh/site-functions')

# Looked for here, so that a machine without them still builds the program.
gmp = dependency('gmp', required: get_option('tests'))
mpfr = dependency('mpfr', required: get_option('tests'))
python = find_program('python3', required: get_option('tests'))
# Debian describes doctest only to CMake, which a machine need not have, and has_header() would remember a
# failure after the package was installed.
has_doctest = run_command(cxx, get_option('cpp_args'), '-x', 'c++', '-M', '-include', 'doctest/doctest.h', '/dev/null',
                          check: false).returncode() == 0
builds_tests = get_option('tests').require(has_doctest, error_message: 'doctest/doctest.h is missing').allowed()
builds_tests = builds_tests and gmp.found() and mpfr.found() and python.found()
if builds_tests
  subdir('tests')
endif

summary({'static': links_statically, 'line editing': libedit.found(), 'tests': builds_tests}, bool_yn: true)
