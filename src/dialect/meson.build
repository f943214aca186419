language_sources += files('dialect.cpp')
