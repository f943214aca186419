language_sources += files(
  'array.cpp',
  'calls.cpp',
  'library.cpp',
  'machine.cpp',
  'operations.cpp',
  'storage.cpp',
)
dispatch_sources = files('dispatch.cpp')
