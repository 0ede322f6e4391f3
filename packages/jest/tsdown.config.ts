import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/vitest.ts', 'src/matchers.ts'],
  format: ['esm', 'cjs'],
  platform: 'node',
  fixedExtension: true,
  dts: true,
})
