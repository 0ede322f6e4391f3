import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  base: './',
  plugins: [vue()],
  // Faker's English data alone is over Vite's default.
  build: { chunkSizeWarningLimit: 1500 },
  // Only guards against hangs: no test is timed.
  test: { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } },
})
