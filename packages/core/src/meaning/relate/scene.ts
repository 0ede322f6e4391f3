// One mock while it is being drawn: its records, the values that they have so far, and its random streams.
import { getOwn, isDate, isPlain, type Plain } from '../../base/plain'
import type { Random } from '../../base/random/random'
import { laidOutDate } from '../../generate/dates/laid-out-date'
import type { FieldPlace, OpenRecord } from '../../suggest/fields'
import type { Locale } from '../../suggest/locale'
import type { SuggestOptions } from '../../suggest/suggester'
import { type Reading, rootReading, type Sense } from '../read'

const ENTRY = 0x656e7472
/** Epochs below this count seconds. In milliseconds they would all lie before 1974. */
export const SECONDS_BELOW = 1e11
const ISO = /^\d{4}-\d\d-\d\d(?:([T ]\d\d:\d\d[\d:.]*)(Z|[+-]\d\d:?\d\d)?)?$/

/** What is kept with a record while it is drawn. */
interface Notes {
  readonly reading: Reading
  /** The solver's own. */
  solution: unknown
  /** For each field that a profile has put into another form: that form, and the value as it was made. */
  rewritten: Map<string | undefined, readonly [unknown, unknown]> | undefined
}

export function notesOf(record: OpenRecord): Notes {
  return (record.notes ??= startNotes(record)) as Notes
}

function startNotes({ outer, type }: OpenRecord): Notes {
  return {
    reading: outer ? readingOf(outer).nested(type) : rootReading(type),
    solution: undefined,
    rewritten: undefined,
  }
}

export const readingOf = (record: OpenRecord): Reading => notesOf(record).reading

/** What its relations ask of a field, in the field's own unit. A time is in epoch milliseconds. */
export interface Demand {
  /** The value that they give, if any. */
  readonly value: number | undefined
  /** `exact` must not be rounded to the usual steps or kept within bounds, and only `usual` gives way to a profile. */
  readonly strength: 'exact' | 'firm' | 'usual'
  readonly min: number
  readonly max: number
  /** Whether it should differ from those bounds. */
  readonly isStrict: boolean
}

/** What one value is made from: its place, its record and the options. */
export class Scene {
  /** Set once the record's own person or town has failed the field's checks, so that the field draws another. */
  alone = false
  /** What the solver asked of the value. */
  demand: Demand | undefined = undefined
  /** Set where a profile has made all the amounts that this one follows from whole. */
  isWhole = false
  private stream: Random | undefined = undefined

  constructor(
    readonly place: FieldPlace,
    readonly options: SuggestOptions,
    /** The record whose fields it reads: its own, unless it stands for a field of the one above. */
    readonly record: OpenRecord | undefined,
    private readonly isDistinct = false,
  ) {}

  get locale(): Locale {
    return this.options.locale
  }

  get refDate(): number {
    return this.options.refDate
  }

  get realistic(): boolean {
    return this.options.realistic
  }

  /** The field's own stream. */
  get random(): Random {
    return (this.stream ??= this.isDistinct ? this.place.distinctRandom() : this.place.random())
  }

  /** A stream that starts alike for every field of the record. */
  shared(salt: number, record = this.record): Random {
    return (this.alone ? undefined : record?.random(salt)) ?? this.random
  }

  /** The stream that chooses what the record is, such as its product. Neighbours in a list choose differently. */
  identity(record = this.record): Random {
    return (this.alone ? undefined : record?.distinctRandom()) ?? this.shared(ENTRY)
  }
}

/** The part of a field's value that its sense is about: the `amount` of `{ amount, currency }`. */
export function heldIn(value: unknown, { heldAt }: Sense): unknown {
  return heldAt ? heldAt.reduce((held, key) => (isPlain(held) ? getOwn(held, key) : undefined), value) : value
}

/** The value of a field, drawn now if need be. */
export function valueAt(record: OpenRecord | undefined, sense: Sense | undefined): unknown {
  if (!record || sense?.key === undefined) return undefined
  const value = heldIn(record.value(sense.key), sense)
  const rewritten = notesOf(record).rewritten?.get(sense.key)
  return rewritten && rewritten[0] === value ? rewritten[1] : value
}

/** Whether an override, a generator, a default or an example decides a field. */
export function isStated(record: OpenRecord, sense: Sense): boolean {
  if (!record.isStated(sense.key as string)) return false
  // An override of `{ currency }` says nothing of the amount beside it.
  const written = sense.heldAt && record.override(sense.key as string)?.value
  return !isPlain(written) || heldIn(written, sense) !== undefined
}

/** The value of a field, if the user decided it. Reading only these keeps two fields from waiting on each other. */
export function statedAt(record: OpenRecord | undefined, sense: Sense | undefined): unknown {
  return record && sense && isStated(record, sense) ? valueAt(record, sense) : undefined
}

/** The objects in a value, or in an override, of a nested object or a list of them. */
export const objectsIn = (value: unknown): Plain[] => (Array.isArray(value) ? value : [value]).filter(isPlain)

/** The record that this one is a part of, through as many levels as `isPart` holds for. */
export function outermost(
  record: OpenRecord,
  isPart: (reading: Reading, record: OpenRecord) => unknown,
): OpenRecord {
  while (record.nesting && isPart(readingOf(record), record)) record = record.nesting.outer
  return record
}

/** A value as a number, if it is one or spells one. */
export function numberOf(value: unknown): number | undefined {
  const number =
    typeof value === 'bigint' || (typeof value === 'string' && value !== '') ? Number(value) : value
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined
}

/** A value in epoch milliseconds. Text with no zone is read as UTC, and a bare time as of day 0. */
export function instantOf(value: unknown): number | undefined {
  if (typeof value === 'number') return numberOf(Math.abs(value) < SECONDS_BELOW ? value * 1000 : value)
  if (typeof value !== 'string') return isDate(value) ? numberOf(value.getTime()) : undefined
  const text = value[2] === ':' ? `1970-01-01T${value}` : value
  const match = ISO.exec(text)
  return match ? numberOf(Date.parse(match[1] && !match[2] ? `${text}Z` : text)) : laidOutDate(value)?.instant
}
