import type { Outline } from '@mocksmith/core/adapter'
import type { Changes } from '../../store/store'
import type { StateRequest } from '../exchange'
import type { Catalog } from '../read/catalog'
import type { Shelves } from '../rows/shelves'
import type { Drawer } from '../values/drawer'

/** One request, with all that answering it takes. */
export interface Call {
  readonly request: StateRequest
  /** Of the response's body. */
  readonly outline: Outline | undefined
  /** The key for each parameter of the path. */
  readonly keys: readonly string[]
  readonly catalog: Catalog
  readonly shelves: Shelves
  readonly drawer: Drawer
  /** Makes a write, unless a handler has taken the operation's place. */
  readonly commit: (changes: Changes) => void
}

export interface Reply {
  readonly body: unknown
  readonly headers?: Readonly<Record<string, string>>
  /** Where the body has its list. */
  readonly listPath?: readonly string[]
}
