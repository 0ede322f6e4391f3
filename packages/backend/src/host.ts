/**
 * A program that runs a user's file, and has a say in each db and api that the file makes. The file's own
 * routes and set-up code hold on to those, so they cannot be made again afterwards.
 */
export interface Host {
  /** The arguments that `mockDb` is to use in place of the given ones, which are not checked yet. */
  db(tables: unknown, options: unknown): [tables: unknown, options: unknown]
  /** The options that `mockApi` is to use for a db or a contract. */
  api(source: unknown, options: unknown): unknown
}

// A registered symbol, since the file may load another build of this package than its host did.
const HOST = Symbol.for('mocksmith.host')
const shared = globalThis as { [HOST]?: Host | undefined }

const NO_HOST: Host = { db: (tables, options) => [tables, options], api: (_, options) => options }

export function currentHost(): Host {
  return shared[HOST] ?? NO_HOST
}

/** Gives `host` its say until `run` has finished. For authors of tools, such as the `mocksmith` command. */
export async function withHost<T>(host: Host, run: () => T | Promise<T>): Promise<T> {
  shared[HOST] = host
  try {
    return await run()
  } finally {
    if (shared[HOST] === host) shared[HOST] = undefined
  }
}
