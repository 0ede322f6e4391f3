import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject } from './support'

const item = (value: string) => `import { z } from 'zod'\nexport const Item = z.literal(${value})`
const valueIn = async (project: ReturnType<typeof createProject>, file = 'a.ts') =>
  (await project.json(`generate ${file} Item -n 1`))[0]
const options = (compilerOptions: object) => JSON.stringify({ compilerOptions })

test.each<[string, Record<string, string>]>([
  [
    'fields and parameters with the older decorators, by a referenced tsconfig',
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./app.json" }] }',
      'app.json': options({ experimentalDecorators: true }),
      'a.ts': `let seen; const Mark = () => (_, name) => void (seen ??= name)
        class Entity { @Mark() ok!: string; declare other: number; constructor(@Mark() readonly given: string) {} }
        ${item('seen')}`,
    },
  ],
  [
    'standard decorators, accessors, namespaces and using',
    {
      'a.ts': `let seen; const mark = (_, { name }) => void (seen = name)
        class Entity { @mark accessor ok = 1 }
        namespace Shop { export const enum Size { One = 1 } }
        { using nothing = null }
        ${item('Shop.Size.One && seen')}`,
    },
  ],
  [
    "a package's own imports and exports, which name built files",
    {
      'package.json':
        '{ "name": "app", "type": "module", "imports": { "#lib/*": "./lib/*.js" }, "exports": { "./b": "./b.js" } }',
      'lib/o.ts': `export const o = 'o'`,
      'b.ts': `export const k = 'k'`,
      'a.ts': `import { o } from '#lib/o'; import { k } from 'app/b'; ${item('o + k')}`,
    },
  ],
  [
    'a folder and a file of one name',
    {
      'parts.ts': `export default 'o'`,
      'parts/index.ts': `export default 'k'`,
      'a.ts': `import o from './parts'; import k from './parts/'; ${item('o + k')}`,
    },
  ],
  [
    'code that is named like an asset, unless it is a style sheet after all',
    {
      'logo.svg.tsx': `export const o = 'o'`,
      'card.css.ts': `import { style } from '@vanilla-extract/css'; export const card = style({})`,
      'a.ts': `import { o } from './logo.svg'; import { card } from './card.css'; ${item("o + (card ?? 'k')")}`,
    },
  ],
  [
    'a type that is passed on as if it were a value, and JSON with an attribute',
    {
      'b.ts': `export type Kind = string; export const k = 'k'`,
      'o.json': '"o"',
      'a.ts': `export { Kind } from './b'; import { k } from './b'; import o from './o.json' with { type: 'json' }; ${item('o + k')}`,
    },
  ],
  [
    'files that read their own folder',
    {
      'data/o.txt': 'o',
      'data/k.txt': 'k',
      'data/o.ts': `import { readFileSync } from 'node:fs'; export default readFileSync(new URL('o.txt', import.meta.url), 'utf8')`,
      'data/k.cjs': `module.exports = require('fs').readFileSync(__dirname + '/k.txt', 'utf8')`,
      'a.ts': `import o from './data/o'; import k from './data/k.cjs'; ${item('o + k')}`,
    },
  ],
  [
    'imports with computed names, which share their modules with the rest',
    {
      'seen.ts': 'export const seen: string[] = []',
      'parts/o.ts': `import { seen } from '../seen'; seen.push('o')`,
      'parts/k.ts': `import { seen } from '../seen'; seen.push('k')`,
      'parts/all.ts': "for (const name of ['o', 'k']) await import(`./${name}`); export {}",
      'a.ts': `import './parts/all'; import { seen } from './seen'; ${item("seen.join('')")}`,
    },
  ],
  [
    'a package that needs what an earlier import has set up',
    {
      'env.ts': `process.env.WORD = 'ok'`,
      'node_modules/word/index.js': 'module.exports = process.env.WORD',
      'a.ts': `import './env'; import word from 'word'; ${item('word')}`,
    },
  ],
  [
    'packages that await, or ship only TypeScript',
    {
      'node_modules/o/package.json': '{ "type": "module", "exports": { "import": "./o.js" } }',
      'node_modules/o/o.js': `export default await 'o'`,
      'node_modules/k/package.json': '{ "main": "k.ts" }',
      'node_modules/k/k.ts': `export const k: string = 'k'`,
      'a.ts': `import o from 'o'; import { k } from 'k'; ${item('o + k')}`,
    },
  ],
  [
    'an import that may fail, and a broken file that is never reached',
    {
      'broken.ts': 'const = 1',
      'a.ts': `export const later = () => import('./broken')
        const word = await import('not-installed').catch(() => 'ok'); ${item('word')}`,
    },
  ],
])('loads %s', async (_, files) => {
  expect(await valueIn(createProject(files))).toBe('ok')
})

test("records the types of decorated fields with the project's TypeScript, and keeps the names of classes", async () => {
  const project = createProject({
    'tsconfig.json': options({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    'kind.ts': 'export interface Kind {}',
    'a.ts': `import { Kind } from './kind'
      const seen: string[] = []
      Object.assign(Reflect, { metadata: (_, type) => () => void seen.push(type.name) })
      const Column = () => () => {}
      const Entity = (made) => void seen.push(made.name)
      @Entity class Photo {
        @Column() size!: number
        @Column() kind!: Kind
      }
      ${item("seen.join(' ')")}`,
  })
  project.link(
    'node_modules/typescript',
    dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
  )
  expect(await valueIn(project)).toBe('Number Object Photo')
})

test('names an import that the other file does not export, and checks the remaining files', async () => {
  const project = createProject({
    'a.ts': `import { nme } from './b'; ${item('nme')}`,
    'b.ts': `export const name = 'ok'; ${item('name')}`,
  })
  const { stderr } = await project.run('check a.ts b.ts')
  expect(stderr).toMatch(/^a\.ts cannot be loaded: .*"nme".*error: 1 file could not be loaded/s)
})

describe('flags reach a db in one run of its file', () => {
  const project = createProject({
    'node_modules/mocks/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/mocks/index.js': `import { mockDb } from '@mocksmith/backend'; import { z } from 'zod'
      export const db = mockDb({ tags: z.object({ id: z.int() }) })`,
    'packaged.ts': `export { db } from 'mocks'`,
    'db.ts': `import { mockDb } from '@mocksmith/backend'; import { z } from 'zod'
      console.log('ran')
      export const notes = z.object({ id: z.int() })
      export const db = mockDb({ notes, tags: z.object({ id: z.int() }) })
      db.notes.delete(3)`,
  })
  const ids = (...all: number[]) => all.map((id) => ({ id }))
  test.each([
    ['-n 4', { notes: ids(1, 2, 4), tags: ids(1, 2, 3, 4) }],
    ['db -n 3', { notes: ids(1, 2), tags: ids(1, 2, 3) }],
    ['tags -n 1', ids(1)],
    ['notes -n 1', [{ id: expect.any(Number) }]],
  ])('%s', async (flags, expected) => {
    const { stdout, stderr } = await project.run(`generate db.ts ${flags}`)
    expect([JSON.parse(stdout), stderr]).toEqual([expected, 'ran\n'])
  })

  test('also one that a package makes', async () => {
    expect(await project.json('generate packaged.ts -n 1')).toEqual({ tags: ids(1) })
  })
})

test('text from a file reaches the terminal without its escape codes', async () => {
  const project = createProject({
    'a.ts': `throw new Error('\\u001b[31mred\\u001b]0;title\\u0007\\u009b2J\\r\\b')`,
    'b.ts': `import { z } from 'zod'; export const Note = z.object({ id: z.int() })`,
    'db.json': JSON.stringify({ '\u001b[2Jposts': [{}] }),
  })
  const said = [await project.run('generate a.ts'), await project.run('serve b.ts --port 0 --state db.json')]
  expect(said.map(({ stderr }) => stderr)).toEqual([
    expect.stringContaining('\nred\n'),
    expect.stringContaining('"posts"'),
  ])
})
