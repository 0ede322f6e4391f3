// What the server and the page agree on.

export const PAGE_PATH = '/__mocksmith'
export const OVERVIEW_PATH = `${PAGE_PATH}/overview`
export const OPERATIONS_PATH = `${PAGE_PATH}/operations`
export const STATUS_PATH = `${PAGE_PATH}/status`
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
  readonly count: number | undefined
  readonly key: readonly string[]
  readonly fields: readonly string[]
  readonly references: readonly Reference[]
}

export interface Overview {
  readonly file: string
  /** What the user's API has before each route. */
  readonly base: string
  readonly isContract: boolean
  /** How many there are. */
  readonly operations: number
  readonly scenarios: readonly string[]
  readonly tables: readonly TableOverview[]
}

/** Only a contract's operations have more than a method and a path. */
export interface OperationOverview {
  readonly method: string
  readonly path: string
  readonly does?: string
  readonly table?: string
  readonly key?: string
  readonly paging?: string
  readonly filters?: string
}

/** What the page asks for again and again, and so must cost little. */
export interface Status {
  /** Differs whenever the rows, the schemas or the scenario may. */
  readonly version: string
  readonly scenario: string | undefined
  readonly stateFile: string | undefined
  /** Why the latest edit of the user's files is not being served. */
  readonly fault: string | undefined
}
