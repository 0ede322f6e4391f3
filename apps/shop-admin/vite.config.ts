import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vitest/config'

const WORKER = 'mockServiceWorker.js'
const source = readFileSync(createRequire(import.meta.url).resolve(`msw/${WORKER}`), 'utf8')

/** Serves MSW's worker from the installed package, so that no copy of it can fall out of date. */
const mswWorker: Plugin = {
  name: 'msw-worker',
  configureServer({ middlewares }) {
    middlewares.use(`/${WORKER}`, (_, response) =>
      response.setHeader('Content-Type', 'text/javascript').end(source),
    )
  },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: WORKER, source })
  },
}

export default defineConfig({
  plugins: [react(), mswWorker],
  // react-admin and Faker's English data are each over Vite's default.
  build: { chunkSizeWarningLimit: 3000 },
  // Only guards against hangs: no test is timed.
  test: { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } },
})
