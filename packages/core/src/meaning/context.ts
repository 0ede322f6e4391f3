import { isPlain, type Plain } from '../base/plain'
import type { Random } from '../base/random/random'
import type { Bounds } from '../schema/rules'
import type { FieldPlace, GuessOptions, OpenRecord } from './field'
import type { Locale } from '../suggest/locale'
import { perOutline } from './outline'
import { heldValue } from './record/held'
import { holdsAround } from './record/outer'

const ENTRY = 0x656e7472

/** What one value is made from: its random streams, the options, and the other fields of its record. */
export class Context implements GuessOptions {
  readonly locale: Locale
  readonly refDate: number
  readonly realistic: boolean
  /** Set once the record's own person or town has failed the field's checks, so that the field draws another. */
  alone = false
  private stream: Random | undefined

  constructor(
    readonly place: FieldPlace,
    options: GuessOptions,
    private readonly distinct = false,
    /** The record whose fields it reads: its own, unless it stands for a field of the one above. */
    readonly record = place.siblings,
  ) {
    this.locale = options.locale
    this.refDate = options.refDate
    this.realistic = options.realistic
  }

  /** The field's own stream. */
  get random(): Random {
    return (this.stream ??= this.distinct ? this.place.distinctRandom() : this.place.random())
  }

  /** A stream that starts alike for every field of the record. */
  shared(salt: number, record = this.record): Random {
    return (this.alone ? undefined : record?.random(salt)) ?? this.random
  }

  /** The stream that chooses what the record is, such as its product. Neighbours in a list choose differently. */
  identity(record = this.record): Random {
    return (this.alone ? undefined : record?.distinctRandom()) ?? this.shared(ENTRY)
  }

  /** The record's row of a table. */
  entry<T>(rows: readonly T[]): T {
    return this.identity().pick(rows)
  }

  /** The value of a sibling, if there is such a key. */
  value(key: string | undefined): unknown {
    return key === undefined ? undefined : this.record?.value(key)
  }

  /** The value of a sibling, if the user decided it. */
  stated(key: string | undefined): unknown {
    return statedIn(this.record, key)
  }

  /** The bounds that a sibling's schema states, if it is of this kind. */
  bounds(key: string | undefined, kind: 'number' | 'date'): Bounds | undefined {
    const node = key === undefined ? undefined : this.record?.outline.field(key)?.node
    return node?.kind === kind ? node.rules : undefined
  }
}

/** The value of a field, if the user decided it. Reading only these keeps two fields from waiting on each other. */
export function statedIn(record: OpenRecord | undefined, key: string | undefined): unknown {
  return key !== undefined && record?.isStated(key) ? record.value(key) : undefined
}

/** A field's value as a number, if it is one, spells one or holds one. */
export function numberOf(held: unknown): number | undefined {
  const value = heldValue(held, 'amount')
  const number =
    typeof value === 'bigint' || (typeof value === 'string' && value !== '') ? Number(value) : value
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined
}

/** The objects in an override of a nested object or a list of them. */
export function objectsIn(override: unknown): Plain[] {
  return (Array.isArray(override) ? override : [override]).filter(isPlain)
}

const hasSnakeCase = perOutline(
  (outline) => outline.fieldsWhere(({ key }) => /[a-z]_[a-z]/.test(key)).length > 0,
)

/** Whether a record, or one around it, has snake_case keys, and so is likelier an API's than an app's own. */
export function isInSnakeCase(record: OpenRecord | undefined): boolean {
  return holdsAround(record, hasSnakeCase)
}
