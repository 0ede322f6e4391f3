import { mswWorker } from '@mocksmith/e2e-support/msw-worker'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), mswWorker(import.meta.url)],
  // react-admin and Faker's English data are each over Vite's default.
  build: { chunkSizeWarningLimit: 3000 },
  // Only guards against hangs: no test is timed.
  test: { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } },
})
