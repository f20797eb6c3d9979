packages:
  - packages/*
  - apps/*
  - bench
  - docs
  - examples
  - testing

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
