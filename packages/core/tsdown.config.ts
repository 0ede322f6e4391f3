import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

const fakerFolder = dirname(createRequire(import.meta.url).resolve('@faker-js/faker/package.json'))
const fakerLicence = readFileSync(join(fakerFolder, 'LICENSE'), 'utf8').trim()

/** Bundling the declarations drops `type` from imports, but `resolution-mode` is an error without it. */
const keepTypeImports: Rolldown.Plugin = {
  name: 'keep-type-imports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk')
        file.code = file.code.replace(/^import (?=\{.*"resolution-mode")/gm, 'import type ')
    }
  },
}

const shared: UserConfig = {
  // Built together, so that both entry points load one chunk and share its caches and classes.
  entry: { index: 'src/index.ts', adapter: 'src/adapter/index.ts' },
  platform: 'neutral',
  fixedExtension: true,
  dts: true,
  outputOptions: { plugins: [keepTypeImports] },
}

export default defineConfig([
  { ...shared, format: 'esm' },
  // Faker is ESM-only, so a CommonJS project (stock Jest, for one) needs it inlined.
  {
    ...shared,
    format: 'cjs',
    deps: { alwaysBundle: ['@faker-js/faker/locale/en'], onlyBundle: ['@faker-js/faker'] },
    banner: {
      js: `/*! This file includes @faker-js/faker, under the following licence.\n\n${fakerLicence}\n*/`,
    },
  },
])
