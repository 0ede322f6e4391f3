import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/vitest.ts', 'src/matchers.ts'],
  format: ['esm', 'cjs'],
  platform: 'node',
  fixedExtension: true,
  dts: true,
  // TypeScript loses an augmentation of Vitest that it reads before Vitest's own types.
  outputOptions: {
    postBanner: ({ fileName }) => (fileName.startsWith('vitest.d.') ? 'import "vitest";' : ''),
  },
})
