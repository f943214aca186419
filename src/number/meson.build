# The kernels are compiled once for each instruction set, and one set is chosen at run time.
instruction_sets = {'portable': []}
if host_machine.cpu_family() == 'x86_64'
  # These versions of Clang have a switch of their own for 512-bit vectors, which zig turns off.
  has_width_switch = cxx.get_id() == 'clang' and cxx.version().version_compare('<21')
  full_width = has_width_switch ? cxx.get_supported_arguments('-mevex512') : []
  instruction_sets += {
    'avx2': ['-DBC_ISA_AVX2', '-mavx2', '-mfma'],
    'avx512': ['-DBC_ISA_AVX512', '-mavx512f', '-mavx512dq', '-mavx512bw', '-mavx512vl', '-mfma', full_width],
  }
endif
kernel_libraries = []
foreach name, flags : instruction_sets
  kernel_libraries += static_library('kernels_' + name, 'kernels/table.cpp', cpp_args: flags,
                                     include_directories: includes)
endforeach

number_sources = files(
  'kernels/cpu_detection.cpp',
  'limb_span.cpp',
  'memory.cpp',
  'natural/add_and_shift.cpp',
  'natural/divide.cpp',
  'natural/multiply.cpp',
  'natural/natural.cpp',
  'natural/power.cpp',
  'natural/prepared_divisor.cpp',
  'natural/prepared_multiplier.cpp',
  'natural/radix.cpp',
  'natural/residue_table.cpp',
  'natural/root.cpp',
  'natural/short_division.cpp',
  'natural/short_product.cpp',
  'natural/short_root.cpp',
  'thread_pool.cpp',
  'transform/primes.cpp',
  'transform/transform.cpp',
  'value/box.cpp',
  'value/decimal.cpp',
  'value/literal.cpp',
  'value/long_form/add.cpp',
  'value/long_form/compare.cpp',
  'value/long_form/divide.cpp',
  'value/long_form/multiply.cpp',
  'value/long_form/rescale.cpp',
  'value/long_form/result.cpp',
  'value/powers.cpp',
  'value/short_form/add.cpp',
  'value/short_form/divide.cpp',
  'value/short_form/multiply.cpp',
  'value/short_form/rescale.cpp',
  'value/value.cpp',
)

# Loops over a few limbs lose more to vector set-up, unrolled copies and duplicated branches than they gain.
short_loops = cxx.get_supported_arguments('-fno-tree-vectorize', '-fno-peel-loops', '-fno-split-paths')

number_dep = declare_dependency(
  link_with: static_library('number', number_sources, link_whole: kernel_libraries, cpp_args: short_loops,
                            cpp_pch: standard_headers, include_directories: includes, dependencies: platform_dep),
  include_directories: includes,
  dependencies: platform_dep)
