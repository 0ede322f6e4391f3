import { getOwn, setOwn, show } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import { currentHost } from '../host'
import { readTables } from '../layout/read-tables'
import type { DbOptions, MockDb, MockDbFunction } from '../types/db'
import { Database } from './database'
import { laidOver } from './options'
import { relatedTables } from './related-tables'
import { snapshotOf } from './snapshot'
import { tableFace } from './table-face'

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
export const mockDb = ((...args: [tables: unknown, options: unknown]) => {
  const [tables, given] = currentHost().db(...args)
  const [layouts, options] = [readTables(tables), laidOver({}, given)]
  return faceOf(new Database(relatedTables(layouts, options), options))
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
  const { keeper } = database
  const face = Object.defineProperties(
    {},
    {
      [DATABASE]: { value: database },
      $revision: { get: () => database.revision },
      $reset: { value: () => database.reset() },
      $snapshot: { value: () => snapshotOf(database.store) },
      $restore: { value: (snapshot: unknown) => database.restore(snapshot) },
      $fork: { value: () => faceOf(database.fork()) },
      $with: {
        value: (more?: DbOptions) => {
          const options = laidOver(database.options, more)
          return faceOf(new Database(keeper.with(options), options))
        },
      },
    },
  )
  /** The face, with those of the names that are tables. */
  const having = (names: readonly PropertyKey[]): object => {
    for (const name of names) {
      const table = typeof name === 'string' && !Object.hasOwn(face, name) ? keeper.table(name) : undefined
      if (table) setOwn(face, name as string, tableFace(database, table))
    }
    return face
  }
  if (!keeper.isLazy) return having(keeper.names())
  return new Proxy(face, {
    get: (_, name) => Reflect.get(having([name]), name),
    has: (_, name) => Reflect.has(having([name]), name),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(having([name]), name),
    ownKeys: () => Reflect.ownKeys(having(keeper.names())),
  })
}
