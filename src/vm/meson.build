language_sources += files(
  'array.cpp',
  'calls.cpp',
  'elements/elements.cpp',
  'elements/narrow_vector.cpp',
  'elements/shared_elements.cpp',
  'elements/sparse_vector.cpp',
  'library.cpp',
  'machine.cpp',
  'operations.cpp',
  'storage.cpp',
)
dispatch_sources = files('dispatch.cpp')
