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
  /** Whether any key names a row, which is made on first use. Default: only where no list tells the keys. */
  readonly open?: boolean | undefined
}

/** What was worked out for one operation, as `explainContract` lists it. */
export interface OperationExplanation {
  readonly method: string
  readonly path: string
  /** `mock` where it has no state. An `action` answers with its row, and changes nothing. */
  readonly does:
    'list' | 'read' | 'create' | 'update' | 'delete' | 'action' | 'sign-in' | 'sign-up' | 'sign-out' | 'mock'
  /** Its name in `api.db` and in the option `tables`. */
  readonly table?: string
  /** The field by which a row is found. There is none where the table keeps one record. */
  readonly key?: string
  /** Whether any key names a row, which is made on first use. */
  readonly open?: boolean
  /** Set where the row is that of whoever is signed in. */
  readonly signedIn?: true
  /** The path of the list or the record in the response, such as `data.items`. Empty with no envelope. */
  readonly envelope?: string
  /** The parameters that page the list, such as `cursor, limit`. */
  readonly paging?: string
  /** The parameters that filter, search or sort it. */
  readonly filters?: string
}

/** A response that nothing can satisfy, as `checkContract` lists it. */
export interface ContractFault {
  readonly method: string
  readonly path: string
  readonly status: string
  /** Where in the body. Empty for the whole of it. */
  readonly place: string
  readonly reason: string
}
