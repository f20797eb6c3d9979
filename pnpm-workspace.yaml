packages:
  - packages/*
  - apps/*
  - bench
  - docs
  - examples
  - scripts
  - testing

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
