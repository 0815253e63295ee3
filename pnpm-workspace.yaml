packages:
  - apps/*
  - packages/*
  - examples/browser
  - scripts

# Every tool here ships its binaries inside its package, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
