packages:
  - packages/*
  - apps/*

# These ship their binaries as packages and need no install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - msw
  - unrs-resolver

# The benchmark reads only this package's schemas, which need Zod and none of its declared dependencies.
overrides:
  '@adcp/client>better-sqlite3': '-'
  '@adcp/client>@a2a-js/sdk': '-'
  '@adcp/client>@modelcontextprotocol/sdk': '-'
packageExtensions:
  '@adcp/client':
    dependencies:
      zod: 4.6.7
