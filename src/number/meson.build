number_dep = declare_dependency(include_directories: includes, dependencies: dependency('threads'))
