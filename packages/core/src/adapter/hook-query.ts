import { show } from '../base/show'
import type { MockOptions } from '../base/types/options'
import { invalidOption } from '../errors/mock-error'
import { keyOf, without, type HookOptions } from './hook-key'

/** The options of `useMockQuery`, and those that a provider or plugin shares. */
export interface MockQueryOptions extends MockOptions {
  /** How long each load takes, in milliseconds. `Infinity` never ends. Default: 0. */
  readonly delay?: number | undefined
  /** Makes each load fail: with this error, with this message, or with a stock error if `true`. */
  readonly error?: Error | string | boolean | null | undefined
}

/** How the loads of a `useMockQuery` go. */
export interface QueryPlan {
  /** Milliseconds, or `Infinity`. */
  readonly delay: number
  readonly error: Error | undefined
  /** Equal for errors that say the same, so that one written inline does not count as a change. */
  readonly outcome: string
  /** The call's options that are about the data. */
  readonly options: HookOptions | undefined
  /** The call's key. A new one starts a load. */
  readonly key: string | undefined
}

/** Hosts fire a timer at once if it is any longer. */
const LONGEST_TIMER = 2 ** 31 - 1

/** For adapter authors: checks the options of a query, which lie over the `shared` ones. */
export function planQuery(
  shared: readonly (MockQueryOptions | undefined)[],
  options: (MockQueryOptions & HookOptions) | undefined,
): QueryPlan {
  const latest = (key: 'delay' | 'error'): unknown =>
    [...shared, options].findLast((layer) => layer?.[key] !== undefined)?.[key]
  const error = errorOf(latest('error'))
  return {
    delay: delayOf(latest('delay')),
    error,
    outcome: error ? `${error.name}: ${error.message}` : 'data',
    options: without(options, 'delay', 'error'),
    key: keyOf(options),
  }
}

function delayOf(delay: unknown = 0): number {
  if (typeof delay === 'number' && delay >= 0) return delay > LONGEST_TIMER ? Infinity : delay
  throw invalidOption(`The option "delay" must be 0 or more milliseconds, but is ${show(delay)}.`)
}

function errorOf(error: unknown): Error | undefined {
  if (error === undefined || error === null || error === false || error === '') return undefined
  if (error === true) return new Error('The mock request failed.')
  if (typeof error === 'string') return new Error(error)
  // Not instanceof: under Jest an error may come from another realm.
  if (typeof (error as Partial<Error>).message === 'string') return error as Error
  throw invalidOption(`The option "error" must be an Error, a message or a boolean, but is ${show(error)}.`)
}
