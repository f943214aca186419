language_sources += files('constructs.cpp', 'dialect.cpp')
