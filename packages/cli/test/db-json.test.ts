import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { BIN, createProject } from './support'

const SCHEMAS = `import { z } from 'zod'
  export const Product = z.object({ id: z.int(), price: z.number() })
  export const Order = z.object({
    id: z.int(), at: z.date(), note: z.string().optional(), product: Product, extra: z.unknown().optional(),
    marks: z.array(z.object({ at: z.date() })).optional(),
  })`
const DB_JSON = `{
\t"$schema" : "./schema.json",
\t"products": [ {"id":1, "price":20.0}, {"id":2, "price":1e2} ],

\t"orders": [
\t\t{
\t\t\t"note": "caf\\u00e9",
\t\t\t"id": 1,
\t\t\t"at": "2024-01-01T10:00:00.123456+02:00",
\t\t\t"product": { "id": 1, "price": 10.50 },
\t\t\t"extra": 1234567890123456789,
\t\t\t"marks": [{ "at": "2024-01-02" }, { "at": "2024-01-03" }],
\t\t\t"unknown": [1.0]
\t\t}
\t],
\t"profile": { "chat": 9007199254740993 }
}`
const SERVE = 'a.ts --state db.json'
const createShop = (text: string, schemas = SCHEMAS) => createProject({ 'a.ts': schemas, 'db.json': text })

describe('a write changes in a db.json only what was written', () => {
  test.each([
    ['PATCH', '/orders/1', { note: 'tea' }, '"caf\\u00e9"', '"tea"'],
    ['PATCH', '/orders/1', { marks: [{ at: '2024-01-03' }] }, '{ "at": "2024-01-02" }, ', ''],
    ['PATCH', '/products/2', { price: 5 }, '1e2', '5'],
    ['DELETE', '/products/2', undefined, ', {"id":2, "price":1e2}', ''],
    ['POST', '/products', { price: 3 }, '1e2}', '1e2}, {"id":3,"price":3}'],
  ])('%s %s %j', async (method, path, body, before, after) => {
    const project = createShop(DB_JSON)
    const server = await project.serve(SERVE)
    expect((await server.send(method, path, body)).ok).toBe(true)
    expect(project.read('db.json')).toBe(DB_JSON.replace(before, after))
  })
})

test.each([
  ['two spaces', (value: object) => `${JSON.stringify(value, null, 2)}\n`],
  ['tabs and CRLF', (value: object) => JSON.stringify(value, null, '\t').replaceAll('\n', '\r\n')],
  ['one line', (value: object) => JSON.stringify(value)],
])('a run of writes keeps a layout of %s', async (_, layOut) => {
  const schemas = `import { z } from 'zod'
    export const Note = z.object({ id: z.int(), tags: z.array(z.string()), place: z.object({ x: z.int() }).optional() })`
  const project = createShop(layOut({ notes: [] }), schemas)
  const server = await project.serve(SERVE)
  for (const [method, path, body] of [
    ['POST', '/notes', { tags: [] }],
    ['POST', '/notes', { tags: ['a'], place: { x: 1 } }],
    ['PATCH', '/notes/1', { tags: ['b', 'c'], place: { x: 2 } }],
    ['PUT', '/notes/2', { tags: [] }],
    ['DELETE', '/notes/1'],
    ['DELETE', '/notes/2'],
  ] as const) {
    await server.send(method, path, body)
    expect(project.read('db.json')).toBe(layOut({ notes: await server.get('/notes') }))
  }
})

describe('what a file lacks', () => {
  const schemas = `import { z } from 'zod'
    export const User = z.object({ id: z.int() }), Tag = z.object({ id: z.int() })
    export const Post = z.object({ id: z.int(), headline: z.string(), userId: z.int().optional() })`

  test('is reported, and saved only as far as a write depends on it', async () => {
    const project = createShop(
      '{"posts":[{"id":1,"Headline":"Mine"},{"id":2},{"headline":"Keyless"}]}',
      schemas,
    )
    const server = await project.serve(SERVE)
    await expect
      .poll(() => server.output.stderr)
      .toContain('posts.headline: in 2 rows (the file has "Headline")')
    expect(server.output.stderr).toMatch(/(?=.*posts\.id: in 1 row)(?=.*tags: the whole table, of 10 rows)/s)
    const written = await (await server.send('PATCH', '/posts/2', { userId: 3 })).json()
    expect(JSON.parse(project.read('db.json'))).toEqual({
      posts: [{ id: 1, Headline: 'Mine' }, written, { id: 3, headline: 'Keyless' }],
      users: await server.get('/users'),
    })
  })

  test('may be everything', async () => {
    const project = createShop('{}\n', schemas)
    const server = await project.serve(SERVE)
    await server.send('DELETE', '/tags/1')
    expect(project.read('db.json')).toBe(`${JSON.stringify({ tags: await server.get('/tags') }, null, 2)}\n`)
  })
})

test.each([
  ['a snapshot', {}],
  ['a db.json', { 'db.json': '{"files":[]}' }],
])('opens the bytes that it has saved in %s', async (_, files) => {
  const project = createProject({
    ...files,
    'a.ts': `import { mockDb } from '@mocksmith/backend'; import { z } from 'zod'
      const File = z.object({ id: z.int(), bytes: z.instanceof(Buffer) })
      export const db = mockDb({ files: File }, { generators: [['bytes', () => Buffer.from('hi')]] })`,
  })
  const first = await project.serve(SERVE)
  const written = await (await first.send('POST', '/files', { bytes: [1, 2] })).json()
  await first.stop()
  expect(await (await project.serve(SERVE)).get(`/files/${written.id}`)).toEqual({
    id: written.id,
    bytes: [1, 2],
  })
})

test('refuses only the write that it could not open again', async () => {
  const project = createShop(
    '{"notes":[]}',
    `import { mockDb } from '@mocksmith/backend'; import { z } from 'zod'
    class Money { cents = 1 }
    const prices = z.object({ id: z.int(), money: z.instanceof(Money) })
    export const db = mockDb({ notes: z.object({ id: z.int() }), prices }, { generators: [['money', () => new Money()]] })`,
  )
  const server = await project.serve(SERVE)
  const answers = [await server.send('POST', '/notes', {}), await server.send('DELETE', '/prices/1')]
  expect([answers.map(({ status }) => status), project.read('db.json')]).toEqual([
    [201, 500],
    '{"notes":[{"id":1}]}',
  ])
})

test('a second server on one file is refused, by any name, until the first has died', async () => {
  const project = createShop(DB_JSON)
  symlinkSync(project.path('db.json'), project.path('link.json'))
  const first = await project.serve(SERVE)
  expect(await project.run('serve a.ts --port 0 --state link.json')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Another mocksmith serve is using the state file link.json'),
  })
  await project.serve('a.ts --state other.json')
  await first.stop('SIGKILL')
  expect(await (await project.serve(SERVE)).get('/products')).toHaveLength(2)
})

test('waits for a file that another program holds open, as Windows makes it', async () => {
  const project = createShop(DB_JSON)
  project.write(
    'busy.mjs',
    `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'
    const { renameSync } = fs; let calls = 0
    fs.renameSync = (...paths) => { if (++calls < 4) throw Object.assign(new Error('busy'), { code: 'EPERM' }); renameSync(...paths) }
    syncBuiltinESMExports()`,
  )
  const args = ['--import', './busy.mjs', BIN, 'generate', 'a.ts', 'products', '-o', 'db.json']
  expect((await project.launch(process.execPath, args).ended).code).toBe(0)
  expect(JSON.parse(project.read('db.json'))).toHaveLength(10)
})
