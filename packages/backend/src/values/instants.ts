import { isDate, laidOutDate, type Outline } from '@mocksmith/core/adapter'

export const SECOND = 1000
const MINUTE = 60 * SECOND
const DAY = 24 * 60 * MINUTE

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)?)?$/
/** A smaller number is not a time, but something like a count under a key such as `created`. */
const LEAST_EPOCH = 1e8
/** An epoch below this counts seconds. In milliseconds it would lie before 1974. */
const SECONDS_BELOW = 1e11

/** ISO text in epoch milliseconds. Text with no zone is read as UTC, whatever the machine's zone. */
export function parseInstant(text: string): number | undefined {
  const [, day, time = '00:00', zone = 'Z'] = ISO.exec(text) ?? []
  if (day === undefined) return undefined
  const instant = Date.parse(`${day}T${time}${zone.length === 3 ? `${zone}:00` : zone}`)
  // Date reads February 31 as a day in March.
  const isRealDay = day.slice(8) <= '28' || new Date(day).toJSON()?.startsWith(day)
  return isRealDay && !Number.isNaN(instant) ? instant : undefined
}

/** A date, an epoch, or text in ISO or in the layout of a profile, in epoch milliseconds. */
export function instantOf(value: unknown): number | undefined {
  // Nearly all text comes from `toISOString`, which `Date.parse` reads much faster than a regex does.
  if (typeof value === 'string')
    return (
      (isUsualText(value) && Date.parse(value)) ||
      (ISO.test(value) ? parseInstant(value) : laidOutDate(value)?.instant)
    )
  if (isDate(value)) return value.getTime()
  const epoch = typeof value === 'number' || typeof value === 'bigint' ? Number(value) : 0
  if (!(epoch >= LEAST_EPOCH)) return undefined
  return epoch < SECONDS_BELOW ? epoch * SECOND : epoch
}

function isUsualText(text: string): boolean {
  return text[10] === 'T' && text[19] === (text.length === 20 ? 'Z' : '.') && text.endsWith('Z')
}

interface Notation {
  /** Its finest step, in milliseconds. */
  readonly unit: number
  readonly write: (instant: number) => unknown
}

const iso = (unit: number, length: number, ending: string): Notation => ({
  unit,
  write: (instant) => new Date(instant).toISOString().slice(0, length) + ending,
})

const TEXTS = [iso(1, 23, 'Z'), iso(SECOND, 19, 'Z'), iso(MINUTE, 16, 'Z'), iso(DAY, 10, '')]
const IN_SECONDS = TEXTS.slice(1)
const EPOCHS = [1, SECOND].flatMap((unit) =>
  [Number, BigInt].map((cast): Notation => ({ unit, write: (instant) => cast(instant / unit) })),
)
const NOTATIONS: readonly Notation[] = [
  { unit: 1, write: (instant) => new Date(instant) },
  ...TEXTS,
  ...EPOCHS,
]

/**
 * `instant` as the field holds times, written like `example` where there is one. `round` says which way
 * it goes in a field that is too coarse for it. `undefined` if the field does not accept it.
 */
export function writeInstant(
  instant: number,
  outline: Outline,
  example: unknown,
  round: (steps: number) => number,
): unknown {
  for (const { unit, write } of notationsLike(example)) {
    const value = write(round(instant / unit) * unit)
    // The field has accepted the example, and no check of a format tells two such texts apart.
    if (isLike(value, example) && !outline.isRefined && outline.format === 'datetime') return value
    const type = isDate(value) ? 'date' : (typeof value as 'string' | 'number' | 'bigint')
    if ((outline.types.has(type) || outline.types.has('any')) && outline.accepts(value)) return value
  }
  return undefined
}

function isLike(value: unknown, example: unknown): boolean {
  return typeof value === 'string' && typeof example === 'string' && value.length === example.length
}

function notationsLike(example: unknown): readonly Notation[] {
  if (typeof example === 'number' || typeof example === 'bigint')
    return EPOCHS.filter(({ unit }) => (unit === SECOND) === example < SECONDS_BELOW)
  if (typeof example === 'string' && example.length <= 24 && isUsualText(example))
    return example.length === 20 ? IN_SECONDS : TEXTS
  const [, day, time, zone] = (typeof example === 'string' && ISO.exec(example)) || []
  if (day === undefined) {
    const own = typeof example === 'string' ? laidOutDate(example) : undefined
    return own ? [own, ...NOTATIONS] : NOTATIONS
  }
  if (time === undefined) return [iso(DAY, 10, '')]
  const length = 11 + Math.min(time.length, 19 - 11)
  const ending =
    time.slice(8).replace(/\d/g, '0') + (zone === undefined || zone === 'Z' ? (zone ?? '') : '+00:00')
  const { unit, write } = iso(time.length > 5 ? SECOND : MINUTE, length, ending)
  const separator = (example as string).charAt(10)
  return [{ unit, write: (instant) => (write(instant) as string).replace('T', separator) }, ...TEXTS]
}
