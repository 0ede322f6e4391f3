import { describe, expect, test } from 'vitest'
import { createProject } from './support'

const tag = (value: string) => `z.object({ tag: z.literal(${value}) })`
const tagOf = async (project: ReturnType<typeof createProject>, file: string, name = 'Item') =>
  (await project.json('generate -n 1', file, name))[0].tag

describe.each(['zod', 'zod3'])('with %s', (zod) => {
  const project = createProject(
    {
      'esm/package.json': '{ "type": "module" }',
      'esm/a.js': `import { z } from 'zod'; import { name } from './name.js'; export const Item = ${tag('await name')}`,
      'esm/name.js': `export const name = Promise.resolve('ok')`,
      'a.cjs': `const { z } = require('zod'); module.exports = { Item: ${tag("require('./name.json').name")} }`,
      'a.cts': `import z = require('zod'); export = { Item: ${tag("'ok'")} }`,
      'name.json': '\uFEFF{ "name": "ok" }',
      'a.ts': `#!/usr/bin/env node
        import * as z from 'zod'
        import data from './name.json'
        import { Kind } from './kind.js'
        const { url } = import.meta
        if (import.meta.hot || url !== import.meta.url) throw new Error('import.meta is wrong')
        export const env = { get secret() { throw new Error('not here') } }
        export const Item = ${tag("Kind.Ok === data.name && !import.meta.env.VITE_NO ? 'ok' : 'no'")}`,
      'kind.ts': `export enum Kind { Ok = 'ok' }`,
      'kind.js': `exports.Kind = { Ok: 'an old build' }`,
    },
    zod,
  )
  test.each(['esm/a.js', 'a.cjs', 'a.cts', 'a.ts'])('%s loads', async (file) => {
    expect(await tagOf(project, file)).toBe('ok')
  })
})

test("follows the paths of Vite's referenced tsconfig, also from a file that it does not include", async () => {
  const project = createProject({
    'tsconfig.json':
      '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
    'tsconfig.node.json': '{ "include": ["vite.config.ts"] }',
    'tsconfig.app.json': `{
      /* Bundler mode */
      "compilerOptions": { "paths": { "@/*": ["./missing/*", "./src/*"], "name": ["./src/lib/name.ts"], }, }, // aliases
      "include": ["src"]
    }`,
    'src/item.schema.ts': `import { z } from 'zod'; import { name } from '@/lib'; export const Item = ${tag('name')}`,
    'src/lib/index.ts': `export * from 'name'`,
    'src/lib/name.ts': `export const name = 'ok'`,
    'mocks/all.ts': `export * from '@/item.schema'`,
  })
  expect(await tagOf(project, 'mocks/all.ts')).toBe('ok')
})

test('gives each package of a monorepo its own aliases', async () => {
  const paths = '{ "extends": "../../base.json", "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }'
  const project = createProject({
    'base.json': '{ "compilerOptions": { "customConditions": ["source"] } }',
    'apps/web/tsconfig.json': paths,
    'apps/web/src/name.ts': `export const name = 'web'`,
    'apps/web/src/a.ts': `import { z } from 'zod'; import { name } from '@/name'; import { shared } from '@acme/shared'
      export const Item = ${tag('`${name} ${shared}`')}`,
    'packages/shared/package.json':
      '{ "exports": { "source": "./src/index.ts", "default": "./dist/index.js" } }',
    'packages/shared/tsconfig.json': paths,
    'packages/shared/src/index.ts': `export { name as shared } from '@/name'`,
    'packages/shared/src/name.ts': `export const name = 'shared'`,
  })
  project.link('apps/web/node_modules/@acme/shared', project.path('packages/shared'))
  expect(await tagOf(project, 'apps/web/src/a.ts')).toBe('web shared')
})

test('stands in for styles, images and components, in a package too', async () => {
  const project = createProject({
    'a.tsx': `import { z } from 'zod'
      import 'server-only'
      import 'ui'
      import './index.css'
      import styles from './card.module.scss'
      import logo from './assets/logo.png'
      import icon from '/vite.svg'
      import text from './note.md?raw'
      import Card from './Card.vue'
      export const View = () => <img src={Card} />
      export const Item = ${tag("[styles.card, logo, icon, text].join(' ')")}`,
    'index.css': 'a { color: red }',
    'note.md': '# Note',
    'Card.vue': '<template />',
    'node_modules/ui/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/ui/index.js': `import './ui.css'`,
    'node_modules/ui/ui.css': 'a { color: red }',
    'node_modules/react/jsx-runtime.js': 'exports.jsx = () => null',
  })
  expect(await tagOf(project, 'a.tsx')).toBe('card /assets/logo.png /vite.svg # Note')
})

test('loads files that import each other, and finds schemas in a default export or a namespace', async () => {
  const project = createProject({
    'a.ts': `import { z } from 'zod'; export * as parts from './b'; export const name = () => 'a'; export default { Item: ${tag("'a'")} }`,
    'b.ts': `import { z } from 'zod'; import { name } from './a'; export const Part = z.lazy(() => ${tag('name()')})`,
  })
  expect([await tagOf(project, 'a.ts'), await tagOf(project, 'a.ts', 'parts.Part')]).toEqual(['a', 'a'])
})

test('keeps what a module prints out of the data, and ends although it leaves a timer', async () => {
  const project = createProject({
    'a.ts': `import { z } from 'zod'; console.log('hello'); setInterval(() => {}, 1000); export const Item = z.literal(1)`,
  })
  expect(await project.run('generate a.ts Item -n 1 -f ndjson')).toEqual({
    code: 0,
    stdout: '1\n',
    stderr: 'hello\n',
  })
})

describe('a failure exits with 1, and names its cause without a stack trace', () => {
  const project = createProject({
    'good.ts': `import { z } from 'zod'; export const User = z.object({ name: z.string() }); export const limit = 3`,
    'syntax.ts': `import './parts/broken'`,
    'parts/broken.ts': `const a = 1\nconst b = {{`,
    'throws.ts': `import './parts/env'`,
    'parts/env.ts': `export {}\n\nthrow new Error('API_URL is not set')`,
    'text.cjs': `throw 'just text'`,
    'exits.js': 'process.exit(3)',
    'stalls.ts': `await new Promise(() => {}); export {}`,
    'package.ts': `import 'not-installed'`,
    'sub/tsconfig.json': '{ "extends": "./gone.json" }',
    'sub/alias.ts': `import '@/a'`,
  })
  test.each([
    ['gone.ts', 'Cannot find gone.ts'],
    ['parts', 'parts is a folder'],
    ['syntax.ts', 'parts/broken.ts:2:12 has a syntax error: Expected identifier'],
    ['throws.ts', 'parts/env.ts:3 threw while it was loading.\nAPI_URL is not set'],
    ['text.cjs', 'text.cjs threw while it was loading.\njust text'],
    ['exits.js', 'exits.js:1 threw while it was loading.\nIt called process.exit(3).'],
    ['stalls.ts', 'never finished loading'],
    ['package.ts', 'Cannot find "not-installed", which package.ts imports'],
    ['sub/alias.ts', 'sub/tsconfig.json could not be read'],
    ['good.ts Usr', 'no export "Usr". Did you mean "User"?'],
    ['good.ts limit', '"limit" of good.ts is not a Zod schema'],
    ['good.ts', 'not objects with an "id": User'],
  ])('%s', async (line, cause) => {
    const result = await project.run(`generate ${line}`)
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(cause) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
  })
})
