mathlib_dep = declare_dependency(dependencies: number_dep)
