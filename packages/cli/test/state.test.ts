import { renameSync, rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createProject } from './support'

const SCHEMAS = `import { z } from 'zod'; export const Note = z.object({ id: z.int(), text: z.string(), at: z.date(), big: z.bigint() })`
const NOTE = { id: 7, text: 'Grüße\r\n日本', at: '2030-01-31T00:00:00.000Z', big: '9007199254740993' }
const DB_JSON = JSON.stringify({ notes: [NOTE], profile: { name: 'Ann' } }, null, 2)
const SERVE = 'schemas.ts --state data/state.json'
const STATE = 'data/state.json'

const createNotes = (state?: string | Buffer) =>
  createProject({ 'schemas.ts': SCHEMAS, ...(state !== undefined && { [STATE]: state }) })

test('every write that was answered outlasts SIGKILL during concurrent writes', async () => {
  const project = createNotes()
  const answered: unknown[] = []
  for (const total of [15, 45, 90]) {
    const server = await project.serve(SERVE)
    expect(await server.get('/notes')).toEqual(expect.arrayContaining(answered))
    const writer = async () => {
      while (answered.length < total)
        answered.push(await (await server.send('POST', '/notes', { text: 'kept' })).json())
      await server.stop('SIGKILL')
    }
    await Promise.allSettled(Array.from({ length: 8 }, writer))
  }
  project.write('data/.state.json.mocksmith-1.tmp', 'left by a crash')
  expect(answered.length).toBeGreaterThanOrEqual(90)
  expect(await (await project.serve(SERVE)).get('/notes?text=kept')).toEqual(expect.arrayContaining(answered))
  expect(project.list('data')).toEqual(['state.json'])
})

describe('a file that cannot be used is reported, and left as it is', () => {
  const snapshot = (version: number, tables: object) =>
    JSON.stringify({ format: 'mocksmith-db', version, tables })
  test.each([
    ['cut short', DB_JSON.slice(0, 60), 'not valid JSON'],
    ['with a stray comma', '{\n"notes": [],\n}', 'at line 3'],
    ['empty', '', 'it is empty'],
    ['in Latin-1', Buffer.from(DB_JSON.replace('日本', ''), 'latin1'), 'line 5 is not UTF-8'],
    ['of another program', '{ "name": "my-app" }', "none of the db's tables"],
    ['from a newer release', snapshot(999, {}), 'version 999'],
    [
      'with a row that no longer fits',
      JSON.stringify({ notes: [{ ...NOTE, text: 5 }] }),
      'row 7 of "notes". At text: the schema rejects the value (5)',
    ],
    ['with a table that is gone', snapshot(1, { posts: { rows: [{ id: 1 }] } }), '"posts"'],
  ])('%s', async (_, contents, cause) => {
    const project = createNotes(contents)
    const before = project.read(STATE)
    expect(await project.run(`serve ${SERVE} --port 0`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
    expect([project.list('data'), project.read(STATE)]).toEqual([['state.json'], before])
  })
})

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${DB_JSON.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${DB_JSON}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(DB_JSON, 'utf16le').swap16()],
])('a file saved with %s opens the same', async (_, contents) => {
  expect(await (await createNotes(contents).serve(SERVE)).get('/notes')).toEqual([NOTE])
})

test('a db.json stays one, with all that it held', async () => {
  const project = createNotes(DB_JSON)
  const server = await project.serve(SERVE)
  await server.get('/notes')
  await server.send('PATCH', '/notes/7', { text: 5 })
  expect(project.read(STATE)).toBe(DB_JSON)
  await server.send('PATCH', '/notes/7', { text: 'new' })
  expect(JSON.parse(project.read(STATE))).toEqual({
    notes: [{ ...NOTE, text: 'new' }],
    profile: { name: 'Ann' },
  })
})

test('an edit made while it runs is taken in, and a broken one is never written over', async () => {
  const project = createNotes(DB_JSON)
  const server = await project.serve(SERVE)
  project.write(STATE, JSON.stringify({ notes: [{ ...NOTE, text: 'edited' }] }))
  expect(await server.get('/notes')).toMatchObject([{ text: 'edited' }])
  project.write(STATE, '{ "notes": [')
  expect((await server.send('DELETE', '/notes/7')).status).toBe(500)
  expect([await server.get('/notes'), project.read(STATE)]).toMatchObject([
    [{ text: 'edited' }],
    '{ "notes": [',
  ])
})

test('a write that cannot be saved is refused and undone', async () => {
  const project = createNotes()
  const server = await project.serve(SERVE)
  const before = await server.get('/notes')
  renameSync(project.path('data'), project.path('moved'))
  project.write('data', 'a file where the folder was')
  const response = await server.send('DELETE', '/notes/1')
  expect([response.status, (await response.json()).message]).toEqual([
    500,
    expect.stringContaining('could not be saved'),
  ])
  expect(await server.get('/notes')).toEqual(before)
  rmSync(project.path('data'))
  expect((await server.send('DELETE', '/notes/1')).status).toBe(200)
  expect(JSON.parse(project.read(STATE)).tables.notes.rows).toHaveLength(9)
})
