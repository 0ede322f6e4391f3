import { defineConfig } from 'vitest/config'

// The tests run the built command. The timeouts only guard against hangs.
export default defineConfig({
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxConcurrency: 2,
    expect: { poll: { timeout: 60_000 } },
  },
})
