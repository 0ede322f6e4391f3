import { launchOptions } from '@mocksmith/e2e-support'
import { defineConfig } from '@playwright/test'

const { API_PORT = '4811', APP_PORT = '4812' } = process.env

export default defineConfig({
  testDir: 'e2e',
  outputDir: 'node_modules/.playwright',
  fullyParallel: true,
  workers: 2,
  // These only guard against hangs: no test is timed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { baseURL: `http://127.0.0.1:${APP_PORT}`, launchOptions: launchOptions() },
  webServer: [
    { command: `mocksmith serve src/mocks/api.ts --port ${API_PORT}`, port: Number(API_PORT) },
    {
      command: `vite preview --host 127.0.0.1 --port ${APP_PORT} --strictPort`,
      port: Number(APP_PORT),
      env: { API_PORT },
    },
  ],
})
