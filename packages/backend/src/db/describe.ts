import type { MockDbBase } from '../types/db'
import type { TableInfo } from '../types/table-info'
import { clone } from '../values/clone'
import { databaseOf } from './mock-db'

/** A db's tables, each after those that it refers to. For authors of tools that export or show the data. */
export function describeDb(db: MockDbBase): TableInfo[] {
  const database = databaseOf(db)
  const { keeper } = database
  // A contract's `count` is a getter, which makes rows. Its `rows` are read from the store that the db has by then.
  return keeper.describe(database.store).map((info) =>
    Object.assign(info, {
      rows: () =>
        keeper
          .table(info.name)
          ?.contents(database.store)
          .map(({ input }) => clone(input)) ?? [],
    }),
  )
}
