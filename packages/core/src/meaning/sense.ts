import type { Random } from '../base/random/random'
import type { Bounds } from '../schema/rules'
import type { FieldName, FieldType, GuessOptions, Meaning, Place } from './field'
import type { Locale } from './locale'
import { siblingKey } from './siblings'

/** A field as a row of the table sees it. */
export interface Field extends FieldName {
  readonly type: FieldType
  /** The name of a string's format, if it has one. */
  readonly format: string | undefined
  /** All the words of the key. */
  readonly words: readonly string[]
  /** The words before the phrase that matched: `billing` in `billingCity`. */
  readonly qualifier: readonly string[]
}

/** Spelt out, because spreading takes several times as long and a wide schema has many fields. */
export function fieldOf(
  name: FieldName,
  type: FieldType,
  words: readonly string[],
  qualifier: readonly string[],
): Field {
  const { key, parentKey, siblings, item } = name
  const format = type.kind === 'string' ? type.rules.formats[0]?.name : undefined
  return { key, parentKey, siblings, item, type, format, words, qualifier }
}

/** A row of the table. It declines a field whose type or context does not suit it. */
export type Sense = (field: Field) => Meaning | undefined

/** Table rows, each under a comma-separated list of phrases. */
export type Senses = Record<string, Sense>

/** Makes one candidate value. */
export type Make<T> = (draw: Draw) => T

const ENTRY = 0x656e7472

/** What a candidate value is made from. */
export class Draw {
  readonly locale: Locale
  readonly refDate: number
  /** Set once the record's own person or town has failed the field's checks. */
  alone = false
  private stream: Random | undefined

  constructor(
    readonly place: Place,
    options: GuessOptions,
    private readonly distinct = false,
  ) {
    this.locale = options.locale
    this.refDate = options.refDate
  }

  /** The field's own stream. */
  get random(): Random {
    return (this.stream ??= this.distinct ? this.place.distinctRandom() : this.place.random())
  }

  /** A stream that starts alike for every field of the record. */
  shared(salt: number): Random {
    return (this.alone ? undefined : this.place.siblings?.random(salt)) ?? this.random
  }

  /** The record's row of a table, such as its product. Neighbours in a list get different rows. */
  entry<T>(rows: readonly T[]): T {
    return ((this.alone ? undefined : this.place.siblings?.distinctRandom()) ?? this.shared(ENTRY)).pick(rows)
  }

  /** The value of a sibling, if there is such a key. */
  value(key: string | undefined): unknown {
    return key === undefined ? undefined : this.place.siblings?.value(key)
  }

  /** The value of a sibling, if the user decided it. */
  given(key: string | undefined): unknown {
    return key === undefined ? undefined : this.place.siblings?.given(key)
  }

  /** The bounds that a sibling's schema states, if it is of this kind. */
  bounds(key: string | undefined, kind: 'number' | 'date'): Bounds | undefined {
    const layout = this.place.siblings?.layout
    const node = key === undefined ? undefined : layout?.plans[layout.indexes.get(key) as number]?.core.node
    return node?.kind === kind ? node.rules : undefined
  }
}

/** The first of the senses that suits the field. */
export function either(...senses: Sense[]): Sense {
  return (field) => {
    for (const sense of senses) {
      const meaning = sense(field)
      if (meaning) return meaning
    }
    return undefined
  }
}

/** A sense that applies only where the test holds. */
export function when(test: (field: Field) => unknown, sense: Sense): Sense {
  return (field) => (test(field) ? sense(field) : undefined)
}

/** A sense that applies only beside one of the space-separated keys. */
export function beside(keys: string, sense: Sense): Sense {
  return when((field) => siblingKey(field, keys), sense)
}

export const isNumber = ({ type }: Field): boolean => type.kind === 'number'

/** Marks a sense whose values differ from item to item. */
export function distinct(sense: Sense): Sense {
  return (field) => {
    const meaning = sense(field)
    return meaning && { ...meaning, distinct: true }
  }
}
