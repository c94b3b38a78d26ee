packages:
  - examples/*
  - test

onlyBuiltDependencies:
  - esbuild
  - node

# These ship their binaries in packages of their own, or are not needed compiled.
ignoredBuiltDependencies:
  - keytar
  - re2
  - sharp
  - workerd
