// What the server and the page agree on.

export const PAGE_PATH = '/__mocksmith'
export const OVERVIEW_PATH = `${PAGE_PATH}/overview`
export const DATA_PATH = `${PAGE_PATH}/tables`

export interface Reference {
  /** As in `userId`, `tagIds` or `items[].productId`. */
  readonly path: string
  readonly table: string
  /** Whether the field holds a copy of the row, and not just its key. */
  readonly embedded: boolean
}

export interface TableOverview {
  readonly name: string
  readonly count: number
  readonly key: readonly string[]
  readonly fields: readonly string[]
  readonly references: readonly Reference[]
}

export interface Overview {
  readonly file: string
  /** What the user's API has before each route. */
  readonly base: string
  readonly tables: readonly TableOverview[]
}
