import { getOwn, isEqual, isPlain, show, suggest } from '@mocksmith/core/adapter'
import { badOption, refusal } from '../errors'
import { currentHost } from '../host'
import type { Layout } from '../layout/layout'
import { readTables } from '../layout/read-tables'
import type { Content, Row, Table } from '../store/table'
import type { DbOptions, MockDb, MockDbFunction, MockTable } from '../types/db'
import { isEmpty, type Plain } from '../values/paths'
import { keyTextOf } from '../values/wire'
import { Database, laidOver } from './database'
import { snapshotOf } from './snapshot'
import { planClear, planCreate, planDelete, planUpdate } from './writes'

// A registered symbol, so that a db from the CommonJS build works in the ESM one.
const DATABASE = Symbol.for('mocksmith.db')

/**
 * Tables of valid, believable rows that refer to each other, and that can be written to.
 *
 * @example
 * const db = mockDb({ users: User, orders: { schema: Order, count: 200 } })
 * db.orders.find({ userId: 1 })
 * @throws MockError if the arguments are wrong, or a table cannot be built.
 */
export const mockDb = ((...given: [tables: unknown, options: unknown]) => {
  const [tables, options] = currentHost().db(...given)
  return faceOf(new Database(readTables(tables), laidOver({}, options)))
}) as MockDbFunction

/** Whether `value` is what `mockDb` returns. */
export function isMockDb(value: unknown): value is MockDb {
  return getOwn(value, DATABASE) !== undefined
}

export function databaseOf(db: unknown): Database {
  if (!isMockDb(db)) throw badOption(`Expected a db from mockDb(), but got ${show(db)}.`)
  return getOwn(db, DATABASE) as Database
}

/** The object that users hold. Only the tables are enumerable. */
export function faceOf(database: Database): object {
  const { layouts } = database
  const tables = Object.fromEntries(layouts.map((layout) => [layout.name, tableFace(database, layout)]))
  return Object.defineProperties(tables, {
    [DATABASE]: { value: database },
    $revision: { get: () => database.revision },
    $reset: { value: () => database.reset() },
    $snapshot: { value: () => snapshotOf(database.store) },
    $restore: { value: (snapshot: unknown) => database.restore(snapshot) },
    $fork: { value: () => faceOf(database.fork()) },
    $with: {
      value: (options?: DbOptions) => faceOf(new Database(layouts, laidOver(database.options, options))),
    },
  })
}

function tableFace(database: Database, layout: Layout): MockTable {
  const table = (): Table => database.table(layout)
  const read = (content: Content): unknown => database.read(layout, content)
  const find = (key: unknown): Row | undefined => table().find(keyText(layout, key), 'output')
  const existing = (key: unknown, verb: string): Row => {
    const row = find(key)
    if (row) return row
    throw refusal(
      'missing',
      [],
      `Cannot ${verb} row ${keyText(layout, key)} of "${layout.name}": there is no such row`,
    )
  }
  const all = (): unknown[] => table().rows.map(({ content }) => read(content))
  const face = {
    all,
    get: (key: unknown) => {
      const row = isEmpty(key) ? undefined : find(key)
      return row && read(row.content)
    },
    find: (where: unknown = {}) => {
      if (typeof where === 'function') return all().filter((row) => where(row))
      expectFields(table(), where)
      return table().rows.flatMap(({ content }) => (matches(content.output, where) ? [read(content)] : []))
    },
    create: (overrides?: unknown) =>
      read(database.commitUndoably(planCreate(database.store, table(), overrides))),
    update: (key: unknown, patch: unknown) =>
      read(database.commitUndoably(planUpdate(database.store, table(), existing(key, 'update'), patch))),
    delete: (key: unknown) =>
      read(database.commitUndoably(planDelete(database.store, table(), existing(key, 'delete')))),
    clear: () => database.commitUndoably(planClear(database.store, table())),
  }
  return face as MockTable
}

/** A key of several fields is an object that has them, their values in order, or its text as in a URL. */
function keyText({ key: fields, name }: Layout, key: unknown): string {
  if (fields.length === 1)
    return keyTextOf([
      isPlain(key) && Object.hasOwn(key, fields[0] as string) ? key[fields[0] as string] : key,
    ])
  if (typeof key === 'string') return key
  const parts = Array.isArray(key) ? key : fields.map((field) => (key as Plain | undefined)?.[field])
  if (parts.length === fields.length && !parts.includes(undefined)) return keyTextOf(parts)
  throw badOption(`A key of "${name}" is an object { ${fields.join(', ')} }, but got ${show(key)}.`)
}

function matches(value: unknown, wanted: unknown): boolean {
  if (!isPlain(wanted) || typeof value !== 'object' || value === null) return isEqual(value, wanted)
  return Object.keys(wanted).every((key) => matches((value as Plain)[key], wanted[key]))
}

function expectFields({ layout: { name, outline }, rows }: Table, where: unknown): void {
  if (!isPlain(where))
    throw badOption(`find() takes an object of fields or a predicate, but got ${show(where)}.`)
  for (const key of Object.keys(where)) {
    const mayExist = outline.fields.has(key) || outline.rest || (rows.length === 0 && outline.rewrites)
    if (mayExist || rows.some(({ content }) => key in Object(content.output))) continue
    throw badOption(`"${name}" has no field "${key}". ${suggest(key, [...outline.fields.keys()], 'fields')}`)
  }
}
