# What POSIX does not promise, or macOS lacks. Each has a fallback, which -Dsystem_extensions=false chooses.
extensions = {
  'GETRANDOM': ['getrandom', 'sys/random.h'],
  'HUGE_PAGES': ['MADV_HUGEPAGE', 'sys/mman.h'],
  'MALLOPT': ['M_TOP_PAD', 'malloc.h'],
  'SCHED_GETAFFINITY': ['sched_getaffinity', 'sched.h'],
  'TIMER_CREATE': ['timer_create', 'time.h'],
}
platform_args = []
foreach name, probe : extensions
  if get_option('system_extensions') and cxx.has_header_symbol(probe[1], probe[0], prefix: '#include <unistd.h>')
    platform_args += '-DBC_HAS_' + name
  endif
endforeach

# Before glibc 2.34 the timers have a library of their own.
system_libraries = [dependency('threads'), cxx.find_library('rt', required: false)]
platform_sources = files(
  'cpu_quota.cpp',
  'descriptors.cpp',
  'entropy.cpp',
  'huge_pages.cpp',
  'resize_block.cpp',
  'signals.cpp',
 
  'threads.cpp',
  'timer.cpp',
)
platform_dep = declare_dependency(
  link_with: static_library('platform', platform_sources, cpp_args: platform_args, include_directories: includes),
  include_directories: includes,
  dependencies: system_libraries)

# The program's operator new, which tunes glibc's malloc. The sanitizers bring their own.
heap_dep = declare_dependency()
if get_option('b_sanitize') == 'none' and '-DBC_HAS_MALLOPT' in platform_args and '-DBC_HAS_HUGE_PAGES' in platform_args
  heap_dep = declare_dependency(link_whole: static_library('heap', 'heap.cpp', include_directories: includes),
                                dependencies: platform_dep)
endif
