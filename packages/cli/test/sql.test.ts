import { PGlite } from '@electric-sql/pglite'
import initSqlJs from 'sql.js'
import { afterAll, describe, expect, test } from 'vitest'
import { createProject } from './support'

const TEXTS = [
  "it's",
  '"quoted"',
  'back\\slash\\',
  "\\'; DROP TABLE x; --",
  'one\ntwo\r\nthree\r',
  '日本語 Ελληνικά 😀',
  '$$ ? :a',
  '',
]

const project = createProject({
  'db.ts': `
    import { mockDb } from '@mocksmith/backend'
    import { z } from 'zod'
    const id = z.int()
    const texts = ${JSON.stringify(TEXTS)}
    export const db = mockDb({
      orderLines: { schema: z.object({ orderId: id, position: id, tags: z.array(z.string()), extra: z.unknown() }), key: ['orderId', 'position'], rows: texts.map((text) => ({ tags: [text], extra: text })) },
      orders: { schema: z.object({ id, userId: id, paid: z.boolean(), total: z.number(), createdAt: z.date(), note: z.string().nullish() }), count: 1200, rows: texts.map((note) => ({ note })) },
      users: { schema: z.object({ id, teamId: id, address: z.object({ city: z.string() }) }), count: 700 },
      teams: { schema: z.object({ id, ownerId: id }), refs: { ownerId: 'users' } },
      folders: { schema: z.object({ id, parentId: id.nullable() }), count: 600 },
      labels: z.object({ id: z.uuid() }),
      empties: { schema: z.object({ id }), count: 0 },
    })
    db.folders.update(1, { parentId: db.folders.create({ parentId: null }).id })
    export const Odd = z.object({ id, 'a "b"': z.literal("'"), select: z.array(z.enum(['x"\\\\', 'NULL'])) })
    export const Plain = z.object({ a: z.preprocess(String, z.literal('a')), b: z.coerce.string().pipe(z.literal('b')), c: z.custom((value) => typeof value === 'string') })
    export const Nul = z.object({ text: z.literal('a\\0b') })`,
})

const tables = (serial: string, json: string, time: string) => `
  CREATE TABLE teams (id ${serial} PRIMARY KEY, owner_id integer NOT NULL /* to users */);
  CREATE TABLE users (id ${serial} PRIMARY KEY, team_id integer NOT NULL REFERENCES teams, address ${json} NOT NULL);
  CREATE TABLE orders (id ${serial} PRIMARY KEY, user_id integer NOT NULL REFERENCES users, paid boolean NOT NULL,
    total double precision NOT NULL, created_at ${time} NOT NULL, note text);
  CREATE TABLE order_lines (order_id integer NOT NULL REFERENCES orders, position bigint, tags ${json}, extra ${json}, PRIMARY KEY (order_id, position));
  CREATE TABLE folders (id ${serial} PRIMARY KEY, parent_id integer REFERENCES folders);
  CREATE TABLE labels (id uuid PRIMARY KEY);`

type Row = Record<string, unknown>

const pglite = new PGlite()
afterAll(() => pglite.close())

const DATABASES = {
  async postgres() {
    await pglite.exec('DROP SCHEMA public CASCADE; CREATE SCHEMA public')
    await pglite.exec(
      `${tables('integer GENERATED ALWAYS AS IDENTITY', 'jsonb', 'timestamptz')} ALTER TABLE teams ADD FOREIGN KEY (owner_id) REFERENCES users`,
    )
    return {
      exec: (sql: string) =>
        pglite.exec(sql).catch((error) => pglite.exec('ROLLBACK').then(() => Promise.reject(error))),
      query: async (sql: string) => JSON.parse(JSON.stringify((await pglite.query(sql)).rows)) as Row[],
    }
  },
  async sqlite() {
    const db = new (await initSqlJs()).Database()
    db.exec(
      `PRAGMA foreign_keys = ON; ${tables('integer', 'text', 'text').replace('/* to users */', 'REFERENCES users')}`,
    )
    const read = (column: string, value: unknown) =>
      column === 'paid'
        ? value === 1
        : ['address', 'tags', 'extra', 'select'].includes(column)
          ? JSON.parse(value as string)
          : value
    return {
      exec: async (sql: string) => {
        try {
          db.exec(sql)
        } catch (error) {
          db.exec('ROLLBACK')
          throw error
        }
      },
      query: async (sql: string): Promise<Row[]> =>
        db
          .exec(sql)
          .flatMap(({ columns, values }) =>
            values.map((row) =>
              Object.fromEntries(columns.map((column, i) => [column, read(column, row[i])])),
            ),
          ),
    }
  },
}

const snake = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
const comparable = (rows: Row[]) =>
  rows
    .map((row) =>
      JSON.stringify(
        Object.entries(row).flatMap(([key, value]) => (value === null ? [] : [[snake(key), value]])),
      ),
    )
    .sort()

describe.each(['postgres', 'sqlite'] as const)('%s', (dialect) => {
  const script = project.text(`generate db.ts --dialect ${dialect} --case snake`)

  test('reads back what JSON has, with foreign keys on and a cycle of required ones', async () => {
    const db = await DATABASES[dialect]()
    await db.exec(await script)
    const { empties, ...expected } = await project.json('generate db.ts')
    expect(empties).toEqual([])
    for (const [name, rows] of Object.entries<Row[]>(expected))
      expect(comparable(await db.query(`SELECT * FROM ${snake(name)}`))).toEqual(comparable(rows))
    expect((await script).match(/INSERT INTO "orders"/g)).toHaveLength(3)
    expect(await db.query('INSERT INTO folders (parent_id) VALUES (1) RETURNING id')).toEqual([{ id: 602 }])
    await expect(db.exec('BEGIN; INSERT INTO folders (parent_id) VALUES (9999); COMMIT')).rejects.toThrow(
      /foreign key/i,
    )
  })

  test('loads nothing if a late statement fails', async () => {
    const db = await DATABASES[dialect]()
    await db.exec('DROP TABLE order_lines')
    await expect(db.exec(await script)).rejects.toThrow('order_lines')
    expect(await db.query('SELECT id FROM users')).toEqual([])
  })

  test('quotes the names of a single schema', async () => {
    const db = await DATABASES[dialect]()
    await db.exec(
      `CREATE TABLE "it's ""odd""" (id bigint, "a ""b""" text, "select" ${dialect === 'sqlite' ? 'text' : 'json'})`,
    )
    await db.exec(await project.text(`generate db.ts Odd --dialect ${dialect} --table`, `it's "odd"`))
    expect(await db.query(`SELECT * FROM "it's ""odd"""`)).toEqual(await project.json('generate db.ts Odd'))
  })
})

test('Postgres takes lists as arrays, and a table in a schema', async () => {
  await pglite.exec(
    'CREATE SCHEMA shop; CREATE TABLE shop.odd (id bigserial, "a ""b""" text, "select" text[])',
  )
  await pglite.exec(await project.text('generate db.ts Odd --table shop.odd --native-arrays'))
  expect((await pglite.query('SELECT * FROM shop.odd')).rows).toEqual(
    await project.json('generate db.ts Odd'),
  )
})

test('text is not made JSON just because its schema takes any input', async () => {
  expect(await project.text('generate db.ts Plain -n 1 -f sql --set c=c')).toContain("('a', 'b', 'c')")
})

test('a NUL character is refused for Postgres, and kept for SQLite', async () => {
  expect(await project.run('generate db.ts Nul -o a.sql')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/nuls\.text.*NUL/),
  })
  const db = await DATABASES.sqlite()
  await db.exec(
    `CREATE TABLE nuls (text text); ${await project.text('generate db.ts Nul -n 1 --dialect sqlite')}`,
  )
  expect(await db.query('SELECT hex(text) AS hex FROM nuls')).toEqual([{ hex: '610062' }])
})
