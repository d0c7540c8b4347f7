packages:
  - packages/*
  - apps/*
  - scripts
# Tests and samples at the root import the packages by name. The root cannot list them as `workspace:`
# dependencies, since npm reads its manifest when it installs from a git URL.
publicHoistPattern:
  - "@tricolor/*"
onlyBuiltDependencies:
  - esbuild
