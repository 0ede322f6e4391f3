import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

const fakerFolder = dirname(createRequire(import.meta.url).resolve('@faker-js/faker/package.json'))
const fakerLicence = readFileSync(join(fakerFolder, 'LICENSE'), 'utf8').trim()

const FAKER_IMPORT = /^import (?:type )?(\{.*\}) from "@faker-js\/faker".*$/gm
const AS_TYPES = 'import type $1 from "@faker-js/faker" with { "resolution-mode": "import" };'

/** Bundling the declarations drops parts of this import, and CommonJS can name faker's types in no other way. */
const keepTypeImports: Rolldown.Plugin = {
  name: 'keep-type-imports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && file.fileName.includes('.d.'))
        file.code = file.code.replace(FAKER_IMPORT, AS_TYPES)
    }
  },
}

/** One Japanese name makes V8 decode and scan the whole file as two bytes a character, which slows every import. */
const onlyAscii: Rolldown.Plugin = {
  name: 'only-ascii',
  generateBundle(_, files) {
    const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && !file.fileName.includes('.d.'))
        file.code = file.code.replace(/[^\0-\x7f]/g, escape)
    }
  },
}

const shared: UserConfig = {
  // Built together, so that both entry points load one chunk and share its caches and classes.
  entry: { index: 'src/index.ts', adapter: 'src/adapter/index.ts' },
  platform: 'neutral',
  fixedExtension: true,
  dts: true,
  // Less code is read at every start. Functions keep their names and lines, so that a stack trace can be read.
  minify: { compress: true, mangle: { toplevel: false }, codegen: { removeWhitespace: false } },
  outputOptions: { comments: { jsdoc: false }, plugins: [keepTypeImports, onlyAscii] },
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
