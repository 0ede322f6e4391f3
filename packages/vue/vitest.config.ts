import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    environment: 'jsdom',
    // Only a guard against hangs: no test is timed.
    testTimeout: 120_000,
    typecheck: { enabled: true, include: ['test/*.test-d.ts'] },
  },
})
