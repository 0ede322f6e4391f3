import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

/** The notice that a package's licence asks of a file that includes it. */
function noticeFor(name: string, licenceFile: string): string {
  const folder = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))
  const licence = readFileSync(join(folder, licenceFile), 'utf8').trim()
  return `/*! This file includes ${name}, under the following licence.\n\n${licence}\n*/`
}

const LEVENSHTEIN = noticeFor('fastest-levenshtein', 'LICENSE.md')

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
        // A licence stays as it was written.
        file.code = file.code.replace(
          /(\/\*![^]*?\*\/)|[^\0-\x7f]/g,
          (char, notice?: string) => notice ?? escape(char),
        )
    }
  },
}

const shared: UserConfig = {
  // Built together, so that both entry points load one chunk and share its caches and classes.
  entry: { index: 'src/index.ts', adapter: 'src/adapter/index.ts' },
  platform: 'neutral',
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  fixedExtension: true,
  dts: true,
  outputOptions: { plugins: [keepTypeImports, onlyAscii] },
}

export default defineConfig([
  // Node takes fastest-levenshtein for CommonJS, and starting its loader for that would slow every import.
  {
    ...shared,
    format: 'esm',
    deps: { onlyBundle: ['fastest-levenshtein'] },
    banner: { js: LEVENSHTEIN },
  },
  // Faker is ESM-only, so a CommonJS project (stock Jest, for one) needs it inlined.
  {
    ...shared,
    format: 'cjs',
    deps: {
      alwaysBundle: ['@faker-js/faker/locale/en'],
      onlyBundle: ['@faker-js/faker', 'fastest-levenshtein'],
    },
    banner: { js: `${noticeFor('@faker-js/faker', 'LICENSE')}\n${LEVENSHTEIN}` },
  },
])
