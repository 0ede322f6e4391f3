/** Something that keeps what is worked out from it. */
interface Keeper {
  readonly kept: unknown[]
}

const NOTHING = Symbol('nothing')
let slots = 0

/** `work`, done once for each object. As `memoized`, but a mock asks so often that a `WeakMap` would slow it. */
/* @__NO_SIDE_EFFECTS__ */
export function kept<From extends Keeper, T>(work: (from: From) => T): (from: From) => T {
  const slot = slots++
  return (from) => {
    const result = (from.kept[slot] ??= work(from) ?? NOTHING)
    return (result === NOTHING ? undefined : result) as T
  }
}
