import { getOwn, type Outline } from '@mocksmith/core/adapter'
import type { Copy, Layout, Reference, Route } from './layout'
import { nounOf, oneOf, phraseOf, wordsOf } from './names'
import { nounOfTable } from './nouns'

/** Names for one thing. A field is copied from the target's field of its own name, or else of one of these. */
const SYNONYMS = [
  'name title fullname displayname',
  'price unitprice priceeach priceperunit',
  'pricecents unitpricecents priceincents unitpriceincents',
  'image imageurl thumbnail thumbnailurl photo photourl',
  'avatar avatarurl',
  'email emailaddress',
].map((names) => names.split(' '))

export const describesProduct = oneOf(
  'name title sku slug description brand price unitprice priceeach priceperunit pricecents unitpricecents ' +
    'priceincents unitpriceincents currency image imageurl thumbnail thumbnailurl photo photourl barcode isbn',
)
const describesAnything = oneOf(
  'name fullname displayname firstname lastname username slug email avatar avatarurl',
)
const isPriced = (phrase: string): boolean => /^(unit)?price|^sku$/.test(phrase)
const isQuantity = oneOf('quantity qty')
const isLine = oneOf('item line lineitem')
const isPerson = oneOf('member author owner participant attendee assignee reviewer recipient sender contact')

/**
 * Finds the fields of an object that describe the target of a reference in it: `productName` beside
 * `productId` anywhere, and a plain `name` or `price` where the whole object stands for the target.
 */
export function copiesBeside(
  references: readonly Reference[],
  object: Outline,
  route: Route,
  parent: string | undefined,
): void {
  for (const field of object.fields.keys()) {
    if (route.fields.has(field)) continue
    for (const reference of references) {
      const isUnique = reference.from.groups.some((group) =>
        group.some(({ path }) => parent === undefined && path[0] === field),
      )
      const read =
        isUnique || reference.isOwner ? undefined : readerFor(field, reference, references, object, parent)
      if (!read) continue
      reference.copies.push({ field, read })
      break
    }
  }
}

function readerFor(
  field: string,
  reference: Reference,
  references: readonly Reference[],
  object: Outline,
  parent: string | undefined,
): Copy['read'] | undefined {
  const { to, from, name } = reference
  const phrase = phraseOf(field)
  const isOnlyOne = from !== to && references.every((other) => other.to !== to || other.name === name)
  for (const prefix of isOnlyOne ? [phraseOf(name), nounOfTable(to)] : [phraseOf(name)]) {
    if (!phrase.startsWith(prefix) || phrase === prefix) continue
    const read = readerOf(to, phrase.slice(prefix.length)) ?? (from === to ? undefined : readerOf(to, phrase))
    if (read) return read
  }
  if (from === to) return undefined
  const owner = wordsOf(parent ?? from.name)
  const hasQuantity = [...object.fields.keys()].some((key) => isQuantity(phraseOf(key)))
  const isLineItem = hasQuantity || isLine(nounOf(owner.slice(-1)))
  const products = references.filter((each) =>
    [...each.to.outline.fields.keys()].map(phraseOf).some(isPriced),
  )
  if (isLineItem && products.includes(reference))
    return describesProduct(phrase) ? readerOf(to, phrase) : undefined
  const noun = nounOf(owner)
  const isStandIn =
    parent !== undefined &&
    (noun === nounOfTable(to) || (references.length === 1 && (isPerson(noun) || isLineItem)))
  const describes = describesAnything(phrase) || (!isPerson(noun) && describesProduct(phrase))
  return isStandIn && describes ? readerOf(to, phrase) : undefined
}

function readerOf({ outline }: Layout, phrase: string): Copy['read'] | undefined {
  const keyOf = (wanted: string): string | undefined =>
    [...outline.fields.keys()].find((key) => phraseOf(key) === wanted)
  const [first, last] = [keyOf('firstname'), keyOf('lastname')]
  const isName = /^(full|display)?name$/.test(phrase)
  // A person's `title` is not their name, nor the other way round.
  const isHuman = first !== undefined || keyOf('email') !== undefined
  const others = (SYNONYMS.find((names) => names.includes(phrase)) ?? []).filter(
    (other) => !isHuman || (other !== 'title' && phrase !== 'title'),
  )
  const key = [phrase, ...others].map(keyOf).find((each) => each !== undefined)
  if (key !== undefined) return (target) => getOwn(target, key)
  if (!isName || first === undefined || last === undefined) return undefined
  return (target) => [getOwn(target, first), getOwn(target, last)].filter(Boolean).join(' ') || undefined
}
