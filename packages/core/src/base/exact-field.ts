import type { Path } from './types/options'

/** Names one field by the keys that lead to it from the root, through any item of the lists on the way. */
export class ExactField {
  constructor(private readonly keys: readonly string[]) {}

  /** The path is asked for only if the key fits, since making one costs more. */
  isAt(key: string | undefined, place: { readonly path: Path }): boolean {
    if (key !== this.keys.at(-1)) return false
    const keys = place.path.filter((step) => typeof step !== 'number')
    return keys.length === this.keys.length && keys.every((step, i) => step === this.keys[i])
  }
}
