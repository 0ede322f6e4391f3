import { mswWorker } from '@mocksmith/e2e-support/msw-worker'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), { ...mswWorker(import.meta.url), apply: 'serve' }],
  preview: { proxy: { '^/(api|__mocksmith)/': `http://127.0.0.1:${process.env.API_PORT ?? 3000}` } },
  // The timeout only guards against hangs: no test is timed.
  test: { environment: 'happy-dom', testTimeout: 120_000 },
})
