import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Only a guard against hangs: no test is timed, and a busy machine must not fail one.
    testTimeout: 120_000,
    coverage: { include: ['src/**'], reporter: ['text-summary', 'html'] },
    typecheck: { enabled: true, include: ['test/**/*.test-d.ts'], tsconfig: 'test/types/tsconfig.json' },
  },
})
