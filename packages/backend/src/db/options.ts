import type { MockOptions } from '@mocksmith/core'
import { isDate, isPlain, show } from '@mocksmith/core/adapter'
import { badOption } from '../errors'

export const DB_DEFAULTS: MockOptions = { seed: 'mocksmith', realistic: true }

/** `options` over `base`. An option that is `undefined` changes nothing. */
export function laidOver<T extends object>(base: T, options: unknown): T {
  if (options === undefined) return base
  if (!isPlain(options)) throw badOption(`Options must be an object, but are ${show(options)}.`)
  return {
    ...base,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  }
}

/** The option `now`, checked, for a store. */
export function clockOf(now: unknown): (() => number) | undefined {
  if (now === undefined) return undefined
  if (typeof now !== 'function')
    throw badOption(`The option "now" must be a function such as Date.now, but is ${show(now)}.`)
  return () => {
    const time: unknown = now()
    const instant = typeof time === 'number' || isDate(time) ? new Date(time).getTime() : NaN
    if (!Number.isNaN(instant)) return instant
    throw badOption(`The option "now" must give a Date or epoch milliseconds, but gave ${show(time)}.`)
  }
}
