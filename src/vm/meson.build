language_sources += files(
  'array.cpp',
  'call_stack.cpp',
  'call_trace.cpp',
  'calls.cpp',
  'elements/elements.cpp',
  'elements/narrow_vector.cpp',
  'elements/shared_elements.cpp',
  'elements/sparse_vector.cpp',
  'hot_code.cpp',
  'library.cpp',
  'machine.cpp',
  'operations.cpp',
  'settings.cpp',
  'storage.cpp',
)
dispatch_sources = files('dispatch.cpp')
