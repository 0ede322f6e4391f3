import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The timeouts only guard against hangs: each test starts a test runner.
  test: { include: ['test/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
})
