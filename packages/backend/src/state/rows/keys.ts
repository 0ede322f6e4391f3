import type { Outline } from '@mocksmith/core/adapter'
import { memoized } from '@mocksmith/core/adapter'
import { countingOf, type Counting } from '../../rows/serial'
import { isEmpty, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { intendedField } from '../read/fields'
import type { Resource } from '../read/resource'
import { camelCase, isIdWord, noun, phrase } from '../read/words'
import type { Drawer } from '../values/drawer'
import { fitted, NO_FIT } from '../values/fit'

const FROM_ONE: Counting = { first: 1, step: 1, last: Number.MAX_SAFE_INTEGER, cast: Number }
const MAX_ATTEMPTS = 40

function keyOutlineOf({ record, key, parameter }: Resource): Outline | undefined {
  return intendedField(record, key.field) ?? parameter?.outline
}

/** How a table's keys count up, if they are numbers, or text that a path takes only as digits. */
export const countingIn = memoized((resource: Resource): Counting | undefined => {
  const [own, inPath] = [keyOutlineOf(resource), resource.parameter?.outline]
  if (!own) return FROM_ONE
  const asParameter = inPath && countingOf(inPath)
  const counting = countingOf(own, asParameter?.first)
  if (counting) return own.accepts(counting.cast(counting.first)) ? counting : undefined
  if (own.choices) return undefined
  if (own.accepts(1) && (own.types.size > 1 || own.types.has('any'))) return asParameter ?? FROM_ONE
  return asParameter && own.accepts(String(asParameter.first)) ? { ...asParameter, cast: String } : undefined
})

/** The text of a path as the table's key. */
export function keyFrom(resource: Resource, text: string): unknown {
  const outline = keyOutlineOf(resource)
  const isNumber = countingIn(resource)?.cast === Number && String(Number(text)) === text
  const key = outline ? fitted(isNumber ? Number(text) : text, outline) : isNumber ? Number(text) : text
  return key !== NO_FIT && textOf(key) === text ? key : text
}

/** The key as an override, where the record has a field that takes it. */
export function keyField({ record, key, isSingle }: Resource, value: unknown): Plain {
  const outline = isSingle || value === undefined ? undefined : intendedField(record, key.field)
  const own = outline ? fitted(value, outline) : NO_FIT
  return own === NO_FIT ? {} : { [key.field]: own }
}

/** Whether a path can carry the key. */
function isUsable({ parameter }: Resource, key: unknown): boolean {
  if (isEmpty(key) || typeof key === 'boolean' || /^\.{0,2}$|^[[{]/.test(textOf(key))) return false
  return !parameter?.outline || fitted(textOf(key), parameter.outline) !== NO_FIT
}

/** The key that was drawn if it will do, or else another. `undefined` where a few choices are all taken. */
export function freeKey(
  drawer: Drawer,
  resource: Resource,
  { index, drawn }: { readonly index: number; readonly drawn: unknown },
  isTaken: (text: string) => boolean,
): unknown {
  const { key, home, parameter } = resource
  const own = keyOutlineOf(resource)
  const name = isIdWord(phrase(key.field)) ? camelCase(noun(home.thing), key.field) : key.field
  const alone = (outline: Outline | undefined, attempt: number): unknown =>
    outline && drawer.draw(outline, { name, index: index + attempt * 7919 })
  const fits = (value: unknown): boolean => isUsable(resource, value) && !isTaken(textOf(value))
  function* candidates(): Generator<unknown> {
    yield drawn
    if (typeof drawn === 'string' && isUsable(resource, drawn))
      for (let n = 2; n < MAX_ATTEMPTS; n++) yield `${drawn}${/\s/.test(drawn) ? ' ' : '-'}${n}`
    yield* own?.choices ?? []
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      yield alone(own, attempt)
      const fromPath = alone(parameter?.outline, attempt)
      if (!isEmpty(fromPath)) yield keyFrom(resource, textOf(fromPath))
    }
    for (let n = 1; n < MAX_ATTEMPTS; n++) yield keyFrom(resource, String(index + n))
  }
  let unsendable: unknown
  for (const value of candidates()) {
    if (isEmpty(value) || (own && !own.accepts(value))) continue
    if (fits(value)) return value
    if (!isTaken(textOf(value))) unsendable ??= value
  }
  return unsendable
}
