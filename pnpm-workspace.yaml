packages:
  - packages/*
  - apps/*

# These ship their binaries as packages and need no install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - msw
  - unrs-resolver
