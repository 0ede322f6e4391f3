import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  base: './',
  plugins: [react()],
  // The scan for dependencies does not look inside a worker, and a late find reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/engine/worker.ts'] },
  // One file holds the worker and its locales, so nothing is fetched once the page has loaded.
  build: { chunkSizeWarningLimit: 6000 },
  // Only guards against hangs: no test is timed.
  test: { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } },
})
