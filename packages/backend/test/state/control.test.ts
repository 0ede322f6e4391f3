import { afterEach, describe, expect, test, vi } from 'vitest'
import { z as z4 } from 'zod'
import { checkContract, defineContract, describeDb, explainContract, fromOpenApi, isMockDb } from '../../src'
import saved from '../fixtures/contract-snapshot-1.json'
import { MAJORS } from '../support'
import { clientOf, pluck, served } from './client'

afterEach(() => vi.restoreAllMocks())

describe.each(MAJORS)('%s', (_, z) => {
  const [id, text] = [z.number().int(), z.string()]
  const Team = z.object({ id, code: text, name: text, boss: id, since: z.coerce.date() })
  const Task = z.object({ id, title: text, teamId: id.optional() })
  const Note = z.object({ id, text })
  const contract = defineContract({
    'GET /teams': {
      query: z.object({ page: z.coerce.number().optional(), name: text.optional() }),
      response: z.object({ data: z.array(Team.omit({ boss: true })), total: id }),
    },
    'GET /teams/:id': Team,
    'GET /teams/:id/notes': z.array(Note),
    'POST /teams/:id/notes': { body: Note.omit({ id: true }), response: Note },
    'GET /tasks/:id': Task,
    'DELETE /tasks/:id': { responses: { 204: null } },
    'GET /health': z.object({ up: z.boolean() }),
  })
  const office = (tables?, options?) => served(contract, { tables, ...options })

  describe('the option tables', () => {
    test('count and rows are for each parent, unless a row names its own', async () => {
      const { read } = office({
        teams: { count: 2 },
        notes: { count: 3, rows: [{ text: 'Hello' }, { text: 'Only two', teamId: 2 }] },
      })
      const [one, two] = [
        pluck(await read('/teams/1/notes'), 'text'),
        pluck(await read('/teams/2/notes'), 'text'),
      ]
      expect([one.length, one[0], one.includes('Only two'), two.slice(0, 2)]).toEqual([
        3,
        'Hello',
        false,
        ['Hello', 'Only two'],
      ])
    })

    test('key, refs and open correct what was worked out', async () => {
      const { db, get, read } = office({
        teams: { key: 'code', refs: { boss: 'tasks' }, rows: [{ code: 'red' }], count: 9 },
        tasks: { count: 2, open: false },
      })
      expect((await read('/teams/red')).code).toBe('red')
      expect([1, 2]).toEqual(expect.arrayContaining(pluck(db.teams.all(), 'boss')))
      expect(pluck([await get('/teams/1'), await get('/tasks/3')], 'status')).toEqual([404, 404])
      const unlinked = office({ teams: { count: 1 }, tasks: { refs: { teamId: false } } }).db.tasks.all()
      expect(unlinked.some(({ teamId }) => teamId > 1)).toBe(true)
    })

    test.each([
      [{ taems: {} }, /no table "taems".*teams/s],
      [{ health: {} }, /no table "health"/],
      [{ teams: Team }, /only options/],
      [{ teams: { cuont: 1 } }, /cuont.*count/s],
      [{ teams: { count: -1 } }, /"count" of the table "teams"/],
      [{ teams: { count: 1, rows: [{}, {}] } }, /"rows" has 2/],
      [{ teams: { key: 'cdoe' } }, /"key".*code/s],
      [{ teams: { refs: { bos: 'tasks' } } }, /no field "bos".*boss/s],
      [{ teams: { refs: { boss: 'people' } } }, /no table "people"/],
      [{ teams: { rows: [{ nmae: 'x' }] } }, /row 1 of the table "teams".*nmae/s],
      [{ teams: { rows: [{}, { name: 5 }] } }, /row 2 of the table "teams".*name/s],
      [{ teams: { rows: [{ id: 1 }, { id: 1 }] } }, /Two "rows"/],
      [{ notes: { rows: [{ teamId: 99 }] } }, /parent that does not exist/],
    ])('one that can never apply is reported at once: %#', (tables, message) => {
      expect(() => office(tables)).toThrow(message)
    })
  })

  test('a key of a few values gives a row for each, and no count may ask for more', async () => {
    const plans = { 'GET /plans': z.array(z.object({ id: z.enum(['free', 'pro']) })) }
    expect(pluck(await served(plans).read('/plans'), 'id').sort()).toEqual(['free', 'pro'])
    expect(() => served(plans, { tables: { plans: { count: 3 } } })).toThrow(/only 2 values/)
  })

  test('no row is made before it is needed', async () => {
    const made = vi.fn(() => 'Made')
    const { read } = office(undefined, { generators: [['text', made]] })
    await read('/teams')
    expect(made).not.toHaveBeenCalled()
    await read('/teams/1/notes')
    expect(made).toHaveBeenCalledTimes(10)
  })

  test('api.db is a db of the same rows', async () => {
    const { db, get, read } = office()
    const note = db.notes.create({ text: 'Mine', teamId: 3 })
    db.teams.update(3, { name: 'Reds' })
    expect([(await read('/teams/3/notes')).at(-1), db.notes.find({ teamId: 3 }).length]).toEqual([note, 11])
    expect([(await read('/teams/3')).name, db.teams.get(3).since instanceof Date]).toEqual(['Reds', true])
    expect(() => db.teams.update(3, { name: 5 })).toThrow(/name/)
    expect(() => db.notes.create({ teamId: 99 })).toThrow(/no row with the key 99/)
    expect([isMockDb(db), describeDb(db).map(({ name, count }) => `${name} ${count}`)]).toEqual([
      true,
      ['teams 10', 'notes 101', 'tasks 10'],
    ])
    db.notes.clear()
    db.tasks.clear()
    expect([await read('/teams/7/notes'), (await get('/tasks/77')).status]).toEqual([[], 404])
  })

  test('a snapshot holds writes and deletes, and a reset or a fork keeps them apart', async () => {
    const first = office()
    await first.post('/teams/2/notes', { text: 'Kept' })
    await first.remove('/tasks/77')
    const [fork, restored] = [clientOf(first.api.fork()), office()]
    restored.db.$restore(JSON.parse(JSON.stringify(first.db.$snapshot())))
    first.api.reset()
    const stateOf = async ({ get, read }) => [
      (await read('/teams/2/notes')).length,
      (await get('/tasks/77')).status,
    ]
    expect(await Promise.all([first, fork, restored].map(stateOf))).toEqual([
      [10, 200],
      [11, 404],
      [11, 404],
    ])
    expect((await restored.post('/teams/5/notes', { text: 'Next' })).body.id).toBe(102)
  })

  test('a stored snapshot and a db.json open, and a wrong one changes nothing', async () => {
    const { db, get, read } = office()
    db.$restore(saved)
    expect([await read('/teams/1/notes'), (await get('/tasks/77')).status]).toEqual([
      [{ id: 101, text: 'Saved' }],
      404,
    ])
    db.$restore({ notes: [{ id: 1, text: 'Plain', teamId: 4 }] })
    expect(() => db.$restore({ notes: [{ id: 1, text: 5, teamId: 4 }] })).toThrow(/index 0 of "notes".*text/s)
    expect([await read('/teams/4/notes'), await read('/teams/1/notes')]).toEqual([
      [{ id: 1, text: 'Plain' }],
      [],
    ])
  })

  test('a read moves no revision, and what was only read does not pile up', async () => {
    const { db, post, read } = served(
      {
        'GET /rooms/:room/notes': z.array(Note),
        'POST /rooms/:room/notes': { body: Note.omit({ id: true }), response: Note },
      },
      { tables: { notes: { count: 1 } } },
    )
    await post('/rooms/kept/notes', { text: 'Stays' })
    const [revision, first] = [db.$revision, await read('/rooms/0/notes')]
    for (let room = 1; room < 400; room++) await read(`/rooms/${room}/notes`)
    expect(Object.keys(db.$snapshot().tables).length).toBeLessThan(310)
    expect([db.$revision, await read('/rooms/0/notes'), (await read('/rooms/kept/notes')).length]).toEqual([
      revision,
      first,
      2,
    ])
  })

  test("a handler's data lies over the answer, may be whole rows, and takes the place of the write", async () => {
    const routes = {
      'GET /teams/:id': () => ({ name: 'Stated' }),
      'GET /teams': ({ db }) => ({ data: db.teams.all().slice(0, 2), total: 2 }),
      'POST /teams/:id/notes': () => ({ id: 7 }),
    }
    const { db, post, read } = office(undefined, { routes })
    expect(await read('/teams/4')).toMatchObject({ id: 4, code: db.teams.get(4).code, name: 'Stated' })
    expect((await read('/teams')).data.map(Object.keys)).toEqual(
      Array(2).fill(['id', 'code', 'name', 'since']),
    )
    expect([(await post('/teams/1/notes', { text: 'Hi' })).body, db.notes.all().length]).toEqual([
      { id: 7, text: 'Hi' },
      100,
    ])
  })

  test('explainContract says what each operation does', () => {
    expect(explainContract(contract).filter(({ method }) => method === 'GET')).toMatchObject([
      {
        path: '/teams',
        does: 'list',
        table: 'teams',
        key: 'id',
        envelope: 'data',
        paging: 'page',
        filters: 'name',
      },
      { does: 'read', table: 'teams', open: false },
      { does: 'list', table: 'notes' },
      { does: 'read', table: 'tasks', open: true },
      { path: '/health', does: 'mock' },
    ])
    expect(explainContract(office({ teams: { key: 'code' } }).api)[0].key).toBe('code')
  })

  test('a schema that nothing can satisfy gets the nearest answer and one warning, and harms no other', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const odd = defineContract({
      'GET /notes': z.array(Note),
      'GET /odd/:name/size': z.object({ name: text, box: z.object({ size: id.min(5).max(1) }) }),
    })
    const { read } = served(odd)
    expect([await read('/odd/a/size'), (await read('/odd/b/size')).name]).toEqual([
      { name: 'a', box: { size: 5 } },
      'b',
    ])
    expect(z.array(Note).parse(await read('/notes'))).toHaveLength(10)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/GET \/odd\/:name\/size.*box\.size/)]])
    expect(checkContract(odd)).toMatchObject([{ path: '/odd/:name/size', status: '200', place: 'box.size' }])
  })
})

test('a writeOnly field is stored, and never sent', async () => {
  const Account = z4.object({ id: z4.int(), name: z4.string(), pin: z4.string().meta({ writeOnly: true }) })
  const { db, post, read } = served({
    'GET /accounts': z4.object({ data: z4.array(Account) }),
    'POST /accounts': { body: Account.omit({ id: true }), response: Account },
    'GET /audit': z4.object({ last: Account }),
  })
  const bodies = [
    (await post('/accounts', { name: 'Ann', pin: '1234' })).body,
    await read('/accounts'),
    await read('/audit'),
  ]
  expect([JSON.stringify(bodies).includes('"pin"'), db.accounts.get(11).pin]).toEqual([false, '1234'])
})

test("a detail whose closed parts forbid each other's fields shows the listed row all the same", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const box = {
    type: 'object',
    required: ['id', 'weight'],
    properties: { id: { type: 'integer' }, weight: { type: 'number' } },
  }
  const giving = (schema) => ({
    get: { responses: { 200: { content: { 'application/json': { schema } } } } },
  })
  const paths = {
    '/boxes': giving({ type: 'array', items: box }),
    '/boxes/{id}': giving({ additionalProperties: false, allOf: [box] }),
    '/sample': giving({ additionalProperties: false, allOf: [box] }),
  }
  const { read } = served(fromOpenApi({ openapi: '3.0.0', paths }))
  const [first] = await read('/boxes')
  expect(warn).not.toHaveBeenCalled()
  expect([await read(`/boxes/${first.id}`), warn.mock.calls.length]).toEqual([first, 1])
  expect(await read('/sample')).toEqual({ id: expect.any(Number), weight: expect.any(Number) })
})
