// Every release must open these files, which the first one wrote. Never change them.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { describeDb, mockDb, toWire } from '../src'
import { TABLES } from './fixtures/first-release/tables'

test.each(Object.entries(TABLES))(
  'a state file with %s opens whole, and can be written to',
  (name, tables) => {
    const file = JSON.parse(
      readFileSync(new URL(`fixtures/first-release/${name}.json`, import.meta.url), 'utf8'),
    )
    const db = mockDb(tables)
    db.$restore(file)
    const rowsIn = (snapshot) =>
      JSON.stringify(
        Object.values(snapshot.tables).map(({ rows }) => rows),
        (_, value) => (value?.type === 'Buffer' ? value.data : value),
      )
    expect(JSON.parse(rowsIn(db.$snapshot()))).toEqual(JSON.parse(rowsIn(file)))

    const stored = () => describeDb(db).map(({ rows }) => toWire(rows()))
    const before = stored()
    for (const { name, rows } of describeDb(db)) for (const row of rows()) db[name].update(row.id, {})
    db.$restore(db.$snapshot())
    expect(stored()).toEqual(before)
    for (const name of Object.keys(tables)) db[name].create()
    for (const name of Object.keys(tables)) db[name].clear()
    expect(stored().flat()).toEqual([])
  },
)
