import { isPlain } from '../base/plain'
import { show } from '../base/show'
import type { MockOptions } from '../base/types/options'
import { invalidOption } from '../errors/mock-error'

/** The options of a hook or composable: those of `mock`, and `key`. */
export interface HookOptions extends MockOptions {
  /**
   * Names the data, such as the id in a route. It takes the place of the call's position in the seed, so one
   * key gives the same data anywhere, on server and client alike. It combines with any `seed`.
   */
  readonly key?: string | number | undefined
}

/** The checked key, as text: a route's `'7'` and a record's `7` name the same data. */
export function keyOf(options: HookOptions | undefined): string | undefined {
  const key: unknown = options?.key
  if (key === undefined) return undefined
  if (typeof key === 'string' || Number.isFinite(key)) return String(key)
  throw invalidOption(`The option "key" must be a string or a finite number, but is ${show(key)}.`)
}

/** `options` less those named. What is not an object is passed on, to be refused where options are checked. */
export function without<Options>(options: Options, ...names: string[]): Options {
  if (!isPlain(options)) return options
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name))) as Options
}
