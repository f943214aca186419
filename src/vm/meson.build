language_sources += files(
  'arrays/array.cpp',
  'arrays/elements.cpp',
  'arrays/narrow_vector.cpp',
  'arrays/shared_elements.cpp',
  'arrays/sparse_vector.cpp',
  'call_stack.cpp',
  'call_trace.cpp',
  'calls.cpp',
  'hot_code.cpp',
  'library.cpp',
  'machine.cpp',
  'operations.cpp',
  'settings.cpp',
  'storage.cpp',
)
dispatch_sources = files('interpreter/dispatch.cpp')
