import { defineConfig } from 'vitest/config'

const hooks = { include: ['test/*.test.tsx'], environment: 'jsdom', globals: true }

export default defineConfig({
  test: {
    // Only a guard against hangs: no test is timed.
    testTimeout: 120_000,
    projects: [
      { extends: true, test: { ...hooks, name: 'react 19', env: { REACT_MAJOR: '19' } } },
      {
        extends: true,
        resolve: { alias: { react: 'react18', 'react-dom': 'react-dom18' } },
        test: { ...hooks, name: 'react 18', env: { REACT_MAJOR: '18' }, setupFiles: 'test/react18.ts' },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['test/*.test.ts'],
          typecheck: { enabled: true, include: ['test/*.test-d.ts'] },
        },
      },
    ],
  },
})
