import { copy } from '../base/copy'
import { setOwn, type Plain } from '../base/plain'

/** The fields of an object, as a `derive` may read them. */
export interface Readable {
  readonly keys: readonly (string | symbol)[]
  /** `pending` is a derived field that is worked out when it is read. Spreading the parent leaves those out. */
  stateOf(key: string | symbol): 'settled' | 'pending' | 'absent'
  read(key: string | symbol): unknown
}

/** Setting up every field for each of this many `derive`s would take quadratic time. */
const VERY_MANY_KEYS = 64

/** The `parent` for one call of a `derive`. Each field is copied when first read, so changing it harms nothing. */
export function viewOf(fields: Readable): Plain {
  const copies = new Map<string | symbol, unknown>()
  const read = (key: string | symbol): unknown => {
    if (!copies.has(key)) copies.set(key, copy(fields.read(key), 'all'))
    return copies.get(key)
  }
  const fill = (view: Plain): Plain => {
    for (const key of fields.keys) {
      const state = fields.stateOf(key)
      if (state === 'absent') continue
      if (state === 'settled' && typeof fields.read(key) !== 'object') setOwn(view, key, fields.read(key))
      else {
        const set = (value: unknown): void => void copies.set(key, value)
        Object.defineProperty(view, key, {
          get: () => read(key),
          set,
          enumerable: state === 'settled',
          configurable: true,
        })
      }
    }
    return view
  }
  if (fields.keys.length <= VERY_MANY_KEYS) return fill({})

  // Reading a field needs no set-up. Anything else does.
  let full: Plain | undefined
  const traps = [
    'has',
    'ownKeys',
    'getOwnPropertyDescriptor',
    'set',
    'defineProperty',
    'deleteProperty',
    'preventExtensions',
  ] as const
  const handler: ProxyHandler<Plain> = {
    get: (view, key) => (full || fields.stateOf(key) === 'absent' ? view[key] : read(key)),
  }
  for (const trap of traps)
    handler[trap] = (view: Plain, ...rest: unknown[]) =>
      Reflect.apply(Reflect[trap], Reflect, [(full ??= fill(view)), ...rest])
  return new Proxy({}, handler)
}
