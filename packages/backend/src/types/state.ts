/** Corrects what is worked out for one table of a contract. */
export interface ContractTableOptions {
  /** The number of rows, for each parent if the table lies beneath another. Default: 10, or as many as `rows`. */
  readonly count?: number | undefined
  /** Overrides for the first rows. */
  readonly rows?: readonly unknown[] | undefined
  /** The field that a path's parameter names. */
  readonly key?: string | undefined
  /** The table that each path refers to, where its name does not say. `false` turns a guess off. */
  readonly refs?: Readonly<Record<string, string | false | undefined>> | undefined
}
