import { describeDb, type MockDb, type TableInfo } from '@mocksmith/backend'
import type { ListOptions } from '@mocksmith/core'
import { inputRows, outlineOf, type Outline } from '@mocksmith/core/adapter'
import { schemaOf, type Source } from '../project/source'

/** Rows to write under one name: a table of a db, or the rows of one schema. */
export interface Sheet extends Pick<TableInfo, 'name' | 'count' | 'key' | 'references'> {
  readonly outline: Outline
  /** All the rows, if they are in memory already. */
  readonly rows?: readonly unknown[]
  /** The rows, a few hundred at a time. No batch is empty. */
  batches(): AsyncIterable<readonly unknown[]>
}

/** Few enough to keep memory flat and an SQL statement short, and enough to make each write worth its cost. */
const BATCH = 500

/** The rows of one schema are the same on each run unless a seed is given. */
const DEFAULTS: ListOptions = { seed: 1, realistic: true }

/** The `only` table of a db, or else all. */
export function sheetsOf(db: MockDb, only: string | undefined): Sheet[] {
  const tables = describeDb(db).filter(({ name }) => only === undefined || name === only)
  return tables.map((table) => {
    const rows = table.rows()
    async function* batches(): AsyncIterable<unknown[]> {
      for (let at = 0; at < rows.length; at += BATCH) yield rows.slice(at, at + BATCH)
    }
    return { ...table, outline: outlineOf(table.schema), rows, batches }
  })
}

interface Stream {
  readonly name: string
  readonly source: Source
  readonly count: number
  readonly overrides: unknown
  readonly options: ListOptions
}

/** Rows that are made as they are written. */
export function streamedSheet({ name, source, count, overrides, options }: Stream): Sheet {
  const take = inputRows(source, overrides, DEFAULTS, options)
  async function* batches(): AsyncIterable<unknown[]> {
    for (let at = 0; at < count; at += BATCH) yield await take(Math.min(BATCH, count - at))
  }
  return { name, count, key: ['id'], references: [], outline: outlineOf(schemaOf(source)), batches }
}
