import { memoized, wordsOf, type Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import { phrase } from './words'

const byPhrase = memoized(
  (outline: Outline) => new Map([...outline.fields.keys()].reverse().map((key) => [phrase(key), key])),
)

/** The key of the field that has one of these names, in any style. */
export function fieldNamed(outline: Outline, ...names: readonly string[]): string | undefined {
  for (const name of names) {
    const key = outline.fields.has(name) ? name : byPhrase(outline).get(phrase(name))
    if (key !== undefined) return key
  }
  return undefined
}

/** A field as it was meant, even where a closed part of its object forbids it. */
export function intendedField(object: Outline, key: string): Outline | undefined {
  const field = object.fields.get(key)
  return field?.intended ?? field
}

export function hasFields(outline: Outline | undefined): outline is Outline {
  return outline !== undefined && outline.types.has('object') && outline.fields.size > 0
}

/** Whether it may be an object, whatever is known of its fields. */
export function holdsObject({ types }: Outline): boolean {
  return types.has('object') || types.has('record') || types.has('any')
}

export function holdsScalar({ types }: Outline): boolean {
  return types.has('string') || types.has('number') || types.has('bigint') || types.has('any')
}

/** The keys of the fields of `a` that `b` has too. */
export function sharedFields(a: Outline, b: Outline): string[] {
  return [...a.fields.keys()].filter((key) => fieldNamed(b, key) !== undefined)
}

/** Whether the two are one schema. */
export function isSameRecord(a: Outline, b: Outline): boolean {
  return a.identity === b.identity || a.isLike(b)
}

/** Words of fields that any record may have, and which so say nothing of its kind. */
const isCommon = oneOf(
  'id uuid node url href self links created updated modified at on date time object type',
)
const LEAST_SHARED = 0.7

/** Whether the two may be views of one row: most fields of the smaller are in the larger. */
export function areAlike(a: Outline, b: Outline): boolean {
  if (isSameRecord(a, b)) return true
  const [small, large] = a.fields.size <= b.fields.size ? [a, b] : [b, a]
  const isTelling = (key: string): boolean => !wordsOf(key).every(isCommon)
  const telling = [...small.fields.keys()].filter(isTelling)
  const shared = sharedFields(small, large)
  if (telling.length === 0) return shared.length > 0 && shared.length === small.fields.size
  return shared.filter(isTelling).length >= LEAST_SHARED * telling.length
}
