import { defineConfig } from 'tsdown'

const shared = { entry: 'src/index.ts', platform: 'neutral', fixedExtension: true, dts: true } as const

export default defineConfig([
  { ...shared, format: 'esm' },
  // Faker is ESM-only, so a CommonJS project (stock Jest, for one) needs it inlined.
  { ...shared, format: 'cjs', deps: { alwaysBundle: ['@faker-js/faker/locale/en'], onlyBundle: false } },
])
