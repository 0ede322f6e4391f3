import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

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

/** pluralize asks what kind of module it is, and an app's bundler would warn of the `require` in that question. */
const asCommonJs: Rolldown.Plugin = {
  name: 'as-common-js',
  transform: {
    filter: { id: /pluralize\.js$/ },
    handler: (code) => ({ code: code.replace("typeof require === 'function'", 'true'), map: null }),
  },
}

/** A package's exports may hide the file, and npm and pnpm put the package in different folders. */
function licenceOf(name: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? []
  const file = folders.map((folder) => join(folder, name, 'LICENSE')).find((path) => existsSync(path))
  if (!file) throw new Error(`Cannot find the licence of ${name}.`)
  return readFileSync(file, 'utf8').trim()
}

/** Bundles packages, and puts their licences at the top of the chunk that holds them. */
function including(imports: Record<string, string>): UserConfig {
  const notices = Object.keys(imports).map(
    (name) => `/*! This file includes ${name}, under the following licence.\n\n${licenceOf(name)}\n*/`,
  )
  return {
    deps: { alwaysBundle: Object.values(imports), onlyBundle: Object.keys(imports) },
    outputOptions: (options, format) => ({
      ...options,
      comments: { jsdoc: false },
      plugins: [keepTypeImports, onlyAscii],
      // The chunk that the entry points share would be named after whichever file comes last in it.
      chunkFileNames: ({ name }) =>
        `${name.endsWith('.d') ? 'types' : 'engine'}.${format === 'cjs' ? 'cjs' : 'mjs'}`,
      postBanner: ({ fileName }) => (fileName.startsWith('engine') ? notices.join('\n') : ''),
    }),
  }
}

const shared: UserConfig = {
  // Built together, so that both entry points load one chunk and share its caches and classes.
  entry: { index: 'src/index.ts', adapter: 'src/adapter/index.ts' },
  platform: 'neutral',
  inputOptions: (options) => ({
    ...options,
    resolve: { ...options.resolve, mainFields: ['module', 'main'] },
    plugins: [options.plugins, asCommonJs],
  }),
  fixedExtension: true,
  dts: true,
  // Less code is read at every start. Functions keep their names and lines, so that a stack trace can be read.
  minify: { compress: true, mangle: { toplevel: false }, codegen: { removeWhitespace: false } },
}

// A copy of our own loads sooner, and the rules that an app adds to its pluralize cannot change a seeded value.
const PLURALIZE = { pluralize: 'pluralize' }
// Faker is ESM-only, so a CommonJS project (stock Jest, for one) needs it inlined.
const FAKER = { '@faker-js/faker': '@faker-js/faker/locale/en' }
// If the shared CommonJS chunk required a package, Rolldown would make it and an entry point require each other.
const DEEPMERGE = { 'deepmerge-ts': 'deepmerge-ts' }

export default defineConfig([
  { ...shared, format: 'esm', ...including(PLURALIZE) },
  { ...shared, format: 'cjs', ...including({ ...PLURALIZE, ...FAKER, ...DEEPMERGE }) },
])
