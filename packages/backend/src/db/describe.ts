import type { MockDbBase } from '../types/db'
import type { TableInfo } from '../types/table-info'
import { clone } from '../values/clone'
import { databaseOf } from './mock-db'

/** A db's tables, each after those that it refers to. For authors of tools that export or show the data. */
export function describeDb(db: MockDbBase): TableInfo[] {
  const database = databaseOf(db)
  return database.batches.flat().map((layout) => ({
    name: layout.name,
    schema: layout.schema,
    key: [...layout.key],
    unique: layout.groups.slice(1).map((group) => group.map(({ path }) => path.join('.'))),
    references: layout.references.map(({ path, to, isList, isEmbedded, isOptional, isLoose }) => ({
      path,
      table: to.name,
      list: isList,
      embedded: isEmbedded,
      optional: isOptional,
      ...(isLoose && { loose: true }),
    })),
    count: database.table(layout).rows.length,
    rows: () => database.table(layout).rows.map(({ content }) => clone(content.input)),
  }))
}
