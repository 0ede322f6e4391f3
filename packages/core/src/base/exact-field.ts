import type { Path } from './types/options'

/** Names one field by the keys that lead to it from the root, through any item of the lists on the way. */
export class ExactField {
  constructor(private readonly keys: readonly string[]) {}

  /** Whether the path leads to the field, or into it. */
  holds(path: Path): boolean {
    const keys = path.filter((step) => typeof step !== 'number')
    return this.keys.every((key, i) => key === keys[i])
  }

  /** The path is asked for only if the key fits, since making one costs more. */
  isAt(key: string | undefined, place: { readonly path: Path }): boolean {
    if (key !== this.keys.at(-1)) return false
    const { path } = place
    return this.holds(path) && !this.holds(path.slice(0, -1))
  }
}
