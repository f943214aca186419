language_sources += files(
  'compiler.cpp',
  'listing.cpp',
  'lowering/conditions.cpp',
  'lowering/effects.cpp',
  'lowering/emitter.cpp',
  'lowering/statements.cpp',
  'lowering/values.cpp',
  'packed_chain.cpp',
  'passes/effects.cpp',
  'passes/optimise.cpp',
  'program.cpp',
)
