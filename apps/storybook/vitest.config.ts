import { defineConfig } from 'vitest/config'

// The timeouts only guard against hangs.
export default defineConfig({
  test: { testTimeout: 90_000, hookTimeout: 90_000, expect: { poll: { timeout: 30_000 } } },
})
