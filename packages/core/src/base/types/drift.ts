import type { Path } from './options'

/** One way in which a real value differs from its schema. Only `path` may hold data that is private. */
export interface Drift {
  /** A required field is `missing`, the schema does not name an `unknown` one, or it rejects an `invalid` one. */
  readonly kind: 'missing' | 'unknown' | 'invalid'
  /** Why a value is `invalid`: it is of another `type`, a new member of an `enum`, or breaks a `rule` such as a bound. */
  readonly reason?: 'type' | 'enum' | 'rule'
  /** Where in the value. */
  readonly path: Path
  /** Where in the schema, with no index and no key of a record: `items[].sku`, `labels.*`. The root is `''`. */
  readonly field: string
  /** What the schema asks for: `integer`, `string (email)`, `"free" | "pro"` or `nothing`. */
  readonly expected: string
  /** The type that came, or `nothing`. The value itself is given only if it reads as a new member of an enum. */
  readonly received: string
}
