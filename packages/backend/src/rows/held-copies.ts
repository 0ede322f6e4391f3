// A row keeps the embedded copies that it has. One may differ from its target, as the price in an old order does.
import { getOwn, isPlain, type Outline } from '@mocksmith/core/adapter'
import type { Reference } from '../layout/layout'
import { spotsOf } from '../layout/spots'
import type { Store } from '../store/store'
import type { Table } from '../store/table'
import { isEmpty, pathText, type Path, type Plain } from '../values/paths'

interface Held {
  readonly path: Path
  readonly value: Plain
}

/** The embedded rows of one stored or saved row. */
export class HeldCopies {
  private readonly held = new Map<string, Held[]>()

  constructor(
    private readonly store: Store,
    { layout }: Table,
    input: unknown,
  ) {
    if (!layout.references.some(({ isEmbedded }) => isEmbedded)) return
    for (const { reference, path, value } of spotsOf(layout, input)) {
      const id = this.idOf(reference, value)
      if (id !== undefined) this.held.set(id, [...(this.held.get(id) ?? []), { path, value: value as Plain }])
    }
  }

  /** The copies of the row that `value` has the key of, starting with the one that stood at `path`. */
  of(reference: Reference, value: unknown, path: Path = []): Plain[] {
    const all = (this.held.size > 0 && this.held.get(this.idOf(reference, value) as string)) || []
    const isThere = (held: Held): number => Number(pathText(held.path) === pathText(path))
    return all.toSorted((a, b) => isThere(b) - isThere(a)).map((held) => held.value)
  }

  /** Lets the copies of that row be taken afresh. */
  forget(reference: Reference, value: unknown): void {
    this.held.delete(this.idOf(reference, value) as string)
  }

  private idOf({ path, to }: Reference, value: unknown): string | undefined {
    const hasKey = isPlain(value) && to.key.every((field) => !isEmpty(getOwn(value, field)))
    return hasKey ? `${path} ${this.store.table(to).keyOf(value)}` : undefined
  }
}

/** A held copy, with only what it cannot do without from a fresh one. */
export function completed(held: Plain, fresh: Plain, outline: Outline): Plain {
  const { fields } = outline.branchFor(held)
  const needed = Object.entries(fresh).filter(
    ([key]) => !Object.hasOwn(held, key) && fields.get(key)?.optional === false,
  )
  return { ...held, ...Object.fromEntries(needed) }
}
