import { numberOf, objectsIn } from '../context'
import { numeric } from '../fit/number'
import type { Guesser } from '../guesser'
import { identityOf } from '../subject'
import { isA } from '../subject-nouns'

/** An item's place in its list, which rises from item to item. Outside a list, a small number. */
export const position: Guesser = (field) => {
  const { key, words, qualifier, outline } = field
  const { type } = field
  // As text, an `order` is a position only in a key such as `routingOrder`.
  const isSpelt =
    type.kind === 'string' &&
    (words.at(-1) === 'order'
      ? /ing$|^display$/.test(qualifier.join())
      : qualifier.at(-1) === 'version' ||
        (words.join() === 'position' &&
          outline.isItem &&
          !isA(identityOf(outline).subject, 'person', 'vacancy')))
  if ((type.kind !== 'number' && !isSpelt) || field.item) return undefined
  const first = Math.max(
    words.includes('index') ? 0 : 1,
    type.kind === 'number' ? Math.ceil(type.rules.min) : 0,
  )
  // A track's `disc_number` counts something else than the tracks.
  const isOwn =
    words.at(-1) !== 'number' ||
    [undefined, 'line', 'sequence', identityOf(outline).words.at(-1)].includes(qualifier.at(-1))
  return numeric({ min: 1, max: isOwn ? 12 : 3, decimals: 0 }, ({ record }) => {
    const index = isOwn && (record?.nesting || words.at(-1) !== 'number') ? record?.index : undefined
    if (index === undefined) return undefined
    const { outer, key: holder } = record?.nesting ?? {}
    const written = outer?.override(holder as string)?.value
    const stated = Array.isArray(written)
      ? written.map((each) => numberOf(objectsIn(each)[0]?.[key as string]))
      : []
    const before = stated.findLastIndex((value, i) => value !== undefined && i < index)
    return before < 0 ? first + index : (stated[before] as number) + index - before
  })(field)
}
