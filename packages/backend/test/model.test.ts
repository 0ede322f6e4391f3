// Random writes, failed writes and restores, checked against a plain model of which rows exist.
import { MockError } from '@mocksmith/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mockDb } from '../src'
import { distinct, MAJORS } from './support'

test.each(MAJORS)('%s: every row stays valid, every key unique, and every reference whole', (_, z) => {
  const id = z.number().int()
  const User = z.object({ id, name: z.string().min(1), teamId: id.nullable() })
  const schemas = {
    users: User,
    teams: z.object({ id, name: z.string().min(1), userId: id }),
    folders: z.object({ id, name: z.string().min(1), parentId: id.nullable(), userIds: z.array(id) }),
    posts: z.object({
      id,
      name: z.string().min(1),
      folderId: id,
      author: User,
      lines: z.array(z.object({ teamId: id })),
    }),
    locks: z.object({ id, name: z.string().min(1), folderId: id }),
  }
  const names = Object.keys(schemas)
  const table = (name, more?) => ({ schema: schemas[name], count: 6, ...more })
  const tables = {
    users: table('users', { unique: ['name'] }),
    teams: table('teams', { unique: ['userId'], count: 3 }),
    folders: table('folders'),
    posts: table('posts'),
    locks: table('locks', { count: 1, onDelete: 'restrict' }),
  }
  /** For each table, the `[table, key]` that a row cannot do without, and those that it can. */
  const required = {
    teams: (row) => [['users', row.userId]],
    posts: (row) => [
      ['folders', row.folderId],
      ['users', row.author.id],
    ],
    locks: (row) => [['folders', row.folderId]],
  }
  const optional = {
    users: (row) => [['teams', row.teamId]],
    folders: (row) => [['folders', row.parentId], ...row.userIds.map((key) => ['users', key])],
    posts: (row) => row.lines.map(({ teamId }) => ['teams', teamId]),
  }

  const key = fc.integer({ min: 1, max: 8 })
  const name = fc.constantFrom('Ann', 'Bo', 'Cy', 'Di', '')
  const fields = {
    users: { name, teamId: fc.option(key) },
    teams: { name, userId: key },
    folders: { name, parentId: fc.option(key), userIds: fc.array(key, { maxLength: 3 }) },
    posts: {
      name,
      folderId: key,
      author: fc.record({ id: key }),
      lines: fc.array(fc.record({ teamId: key }), { maxLength: 2 }),
    },
    locks: { name, folderId: key },
  }
  const step = fc.constantFrom(...names).chain((table) =>
    fc.record({
      table: fc.constant(table),
      action: fc.constantFrom('create', 'create', 'update', 'update', 'delete', 'save', 'restore'),
      key,
      values: fc.record(fields[table], { requiredKeys: [] }),
    }),
  )

  const stateOf = (db) => Object.fromEntries(names.map((name) => [name, db[name].all()]))
  const keysIn = (state) => names.flatMap((name) => state[name].map((row) => `${name} ${row.id}`))
  const survivors = (state, first) => {
    const gone = new Set([first])
    for (const each of gone)
      for (const name of names)
        for (const row of state[name])
          if (required[name]?.(row).some((target) => target.join(' ') === each)) gone.add(`${name} ${row.id}`)
    return keysIn(state).filter((each) => !gone.has(each))
  }
  /** Whether a write must fail. A create that leaves a reference to be generated may find no target, so the model does not say. */
  const mustFail = (state, { table, action, key, values }) => {
    const keys = keysIn(state)
    const stored = state[table].find((row) => row.id === key)
    if (action !== 'create' && !stored) return true
    if (action === 'delete')
      return state.locks.some(
        (lock) =>
          !(table === 'locks' && lock.id === key) &&
          !survivors(state, `${table} ${key}`).includes(`locks ${lock.id}`),
      )
    if (action === 'create' && Object.keys(values).length < Object.keys(fields[table]).length)
      return undefined
    const row = action === 'create' ? values : { ...stored, ...values }
    const targets = [...(required[table]?.(row) ?? []), ...(optional[table]?.(row) ?? [])]
    const unique = { users: 'name', teams: 'userId' }[table]
    const isBelow = (id) =>
      id !== null && (id === row.id || isBelow(state.folders.find((each) => each.id === id).parentId))
    return (
      row.name === '' ||
      targets.some((target) => target[1] !== null && !keys.includes(target.join(' '))) ||
      (unique !== undefined &&
        state[table].some((other) => other.id !== row.id && other[unique] === row[unique])) ||
      (table === 'folders' && isBelow(row.parentId))
    )
  }
  const expectSound = (db) => {
    const state = stateOf(db)
    const keys = keysIn(state)
    expect(distinct(keys)).toBe(keys.length)
    expect(distinct(state.users.map((row) => row.name))).toBe(state.users.length)
    expect(distinct(state.teams.map((row) => row.userId))).toBe(state.teams.length)
    for (const name of names) {
      for (const row of state[name]) {
        expect([schemas[name].parse(row), db[name].get(row.id)]).toEqual([row, row])
        const targets = [...(required[name]?.(row) ?? []), ...(optional[name]?.(row) ?? [])].filter(
          ([, key]) => key !== null,
        )
        expect(keys).toEqual(expect.arrayContaining(targets.map((target) => target.join(' '))))
      }
    }
    for (const { author } of state.posts) expect(author).toEqual(db.users.get(author.id))
    for (let folder of state.folders)
      for (let depth = 0; folder.parentId !== null; depth++)
        folder = depth < state.folders.length ? db.folders.get(folder.parentId) : expect.fail('A loop')
  }

  const outcomes = new Set()
  const run = (seed, steps) => {
    const db = mockDb(tables, { seed })
    let saved = { snapshot: db.$snapshot(), state: stateOf(db) }
    for (const { table, action, key, values } of steps) {
      const [before, snapshot] = [stateOf(db), db.$snapshot()]
      if (action === 'save') saved = { snapshot, state: before }
      else if (action === 'restore') {
        db.$restore(JSON.parse(JSON.stringify(saved.snapshot)))
        expect(stateOf(db)).toEqual(saved.state)
      } else {
        try {
          const row =
            action === 'create' ? db[table].create({ ...values }) : db[table][action](key, { ...values })
          if (action !== 'delete') expect(row).toMatchObject(values)
          const expected =
            action === 'delete'
              ? survivors(before, `${table} ${key}`)
              : [...new Set([...keysIn(before), `${table} ${row.id}`])]
          expect(keysIn(stateOf(db)).sort()).toEqual(expected.sort())
          expect(mustFail(before, { table, action, key, values })).not.toBe(true)
          outcomes.add(action)
        } catch (error) {
          if (!(error instanceof MockError)) throw error
          expect(db.$snapshot()).toEqual(snapshot)
          expect(mustFail(before, { table, action, key, values }), error.message).not.toBe(false)
          outcomes.add(`failed ${action}`)
        }
      }
      expectSound(db)
    }
  }
  fc.assert(fc.property(fc.nat(), fc.array(step, { minLength: 25, maxLength: 25 }), run), {
    seed: 1,
    numRuns: 25,
  })
  expect(outcomes.size).toBe(6)
})
