import type { ExactField } from '../base/exact-field'
import { LIMITS } from '../base/limits'
import { isDate, isPlain, isRegExp } from '../base/plain'
import { show } from '../base/show'
import type { FieldGenerator, ListOptions } from '../base/types/options'
import { invalidOption } from '../errors/mock-error'
import { suggest } from '../errors/nearest'
import { DAY } from '../generate/date'
import { suggesterOf } from '../profile/suggester'
import type { Readers } from '../schema/reader'
import type { Bounds } from '../schema/rules'
import { localeOf } from '../suggest/locale'
import type { Suggester, SuggestOptions } from '../suggest/suggester'
import { expectCount, expectKeys, expectSeed } from './expect'
import { localeDefinitions } from './locale-option'

/** What the engine is handed, and knows only by these interfaces. */
interface Parts {
  readonly readers: Readers
  readonly suggester: Suggester
}

/** The options in force, checked and complete. The seed is apart, since it changes with each call. */
export interface Settings extends Parts, SuggestOptions {
  readonly defaults: boolean
  readonly strict: boolean
  readonly array: Bounds
  /** The chance of a value, if an option sets one. */
  readonly optional: number | undefined
  readonly nullable: number | undefined
  readonly maxDepth: number
  readonly images: 'link' | 'inline'
  readonly generators: readonly (FieldGenerator | readonly [ExactField, FieldGenerator[1]])[]
  /** The options that made these settings, earliest first. */
  readonly sources: readonly ListOptions[]
}

export const DEFAULT_ARRAY: Bounds = { min: 1, max: 3 }

/** The settings before any option. */
export function defaultSettings({ readers, suggester }: Parts): Settings {
  return {
    readers,
    suggester,
    ahead: undefined,
    defaults: true,
    strict: false,
    array: DEFAULT_ARRAY,
    optional: undefined,
    nullable: undefined,
    realistic: false,
    maxDepth: 3,
    images: 'link',
    refDate: Date.UTC(2026, 0, 1),
    locale: localeOf(undefined),
    generators: [],
    sources: [],
  }
}

/** How each option changes the settings. `undefined` for those that the caller reads itself. */
const OPTIONS: Record<keyof ListOptions, (value: unknown, base: Settings) => Partial<Settings> | undefined> =
  {
    seed: (value) => void expectSeed(value),
    start: (value) => void expectCount('The option "start"', value, Number.MAX_SAFE_INTEGER),
    defaults: (value) => ({ defaults: flag('defaults', value) }),
    realistic: (value) => ({ realistic: flag('realistic', value) }),
    strict: (value) => ({ strict: flag('strict', value) }),
    array: (value, base) => ({ array: arrayBounds(value, base.array) }),
    optional: (value, base) => ({ optional: probability('optional', value) ?? base.optional }),
    nullable: (value, base) => ({ nullable: probability('nullable', value) ?? base.nullable }),
    maxDepth: (value) => ({ maxDepth: expectCount('The option "maxDepth"', value, Number.MAX_SAFE_INTEGER) }),
    images: (value) => ({ images: imageForm(value) }),
    profile: (value) => ({ ahead: suggesterOf(value) }),
    refDate: (value) => ({ refDate: instant(value) }),
    locale: (value) => ({ locale: localeOf(localeDefinitions(value)) }),
    generators: (value, base) => ({ generators: [...generators(value, base.readers), ...base.generators] }),
  }

/** The name of every option. */
export function optionNames(): string[] {
  return Object.keys(OPTIONS)
}

export function isOptionName(key: PropertyKey): key is keyof ListOptions {
  return Object.hasOwn(OPTIONS, key)
}

/** `base` with `options` checked and laid over it. Only a call that makes rows takes `start`. */
export function applyOptions(base: Settings, options: unknown, takesStart = false): Settings {
  if (options === undefined) return base
  if (!isPlain(options)) throw invalidOption(`Options must be an object, but are ${show(options)}.`)
  let settings = base
  for (const key in options) {
    if (!isOptionName(key)) {
      throw invalidOption(`There is no option "${key}". ${suggest(key, optionNames(), 'options')}`)
    }
    if (options[key] === undefined) continue
    if (key === 'start' && !takesStart)
      throw invalidOption('The option "start" is for mockMany, mockStream and factories.')
    const change = OPTIONS[key](options[key], base)
    if (change) settings = { ...settings, ...change }
  }
  return settings === base ? base : { ...settings, sources: [...base.sources, options] }
}

function flag(option: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value
  throw invalidOption(`The option "${option}" must be true or false, but is ${show(value)}.`)
}

function imageForm(value: unknown): Settings['images'] {
  if (value === 'link' || value === 'inline') return value
  throw invalidOption(`The option "images" must be "link" or "inline", but is ${show(value)}.`)
}

function arrayBounds(value: unknown, base: Bounds): Bounds {
  const given = expectKeys('The option "array"', value, ['min', 'max'])
  const [min, max] = ['min', 'max'].map((end) =>
    given[end] === undefined ? undefined : expectCount(`The option "array.${end}"`, given[end], LIMITS.items),
  )
  if (min !== undefined && max !== undefined && min > max) {
    throw invalidOption(`The option "array.min" (${min}) is above "array.max" (${max}).`)
  }
  return { min: min ?? Math.min(base.min, max ?? Infinity), max: max ?? Math.max(base.max, min ?? 0) }
}

function probability(option: string, value: unknown): number | undefined {
  const chance = expectKeys(`The option "${option}"`, value, ['probability']).probability
  if (chance === undefined || (typeof chance === 'number' && chance >= 0 && chance <= 1)) return chance
  throw invalidOption(`The option "${option}.probability" must be from 0 to 1, but is ${show(chance)}.`)
}

const ISO = /^\d{4}-\d\d-\d\d(?<time>T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?<zone>Z|[+-]\d\d:\d\d)?)?$/

/** Only ISO text is taken, and as UTC unless it names a zone: anything else depends on the machine. */
function instant(value: unknown): number {
  // The only use of the clock. Whole days keep a seed's data the same from one reload to the next.
  // eslint-disable-next-line no-restricted-properties
  if (value === 'today') return Math.floor(Date.now() / DAY) * DAY
  const iso = typeof value === 'string' ? ISO.exec(value)?.groups : undefined
  const text = iso && `${value as string}${iso.time && !iso.zone ? 'Z' : ''}`
  const date = new Date(text ?? (typeof value === 'number' || isDate(value) ? Number(value) : NaN))
  // Date reads February 31 as a day in March.
  const day = text?.slice(0, 10)
  const isRealDay = day === undefined || new Date(day).toJSON()?.startsWith(day)
  if (isRealDay && date.getUTCFullYear() >= 200 && date.getUTCFullYear() <= 9800) return date.getTime()
  const expected =
    '"today", a Date, epoch milliseconds or ISO text such as "2030-01-31", in the years 200 to 9800'
  throw invalidOption(`The option "refDate" must be ${expected}, but is ${show(value)}.`)
}

function generators(value: unknown, readers: Readers): FieldGenerator[] {
  const form = '[schema or class or key name or RegExp, (context) => value]'
  if (!Array.isArray(value))
    throw invalidOption(`The option "generators" must be an array of ${form}, but is ${show(value)}.`)
  for (const [i, entry] of value.entries()) {
    const [match, generate] = Array.isArray(entry) && entry.length === 2 ? entry : []
    const matches = typeof match === 'string' || isRegExp(match) || readers.isSchema(match) || isClass(match)
    if (!matches || typeof generate !== 'function')
      throw invalidOption(`The option "generators[${i}]" must be ${form}.`)
  }
  return value
}

function isClass(value: unknown): boolean {
  return typeof value === 'function' && typeof value.prototype === 'object'
}
