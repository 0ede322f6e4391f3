import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*.test.mjs'],
    globalSetup: 'pack.mjs',
    // The timeouts only guard against hangs: the tests wait for the registry.
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
})
