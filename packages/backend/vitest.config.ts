import { defineConfig } from 'vitest/config'

// The timeout only guards against hangs.
export default defineConfig({ test: { testTimeout: 60_000 } })
