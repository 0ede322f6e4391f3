import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: 'src/index.ts',
  format: ['esm', 'cjs'],
  platform: 'neutral',
  fixedExtension: true,
  dts: true,
  // One file for each module, so that 'use client' covers the hooks and not the re-export of core.
  unbundle: true,
})
