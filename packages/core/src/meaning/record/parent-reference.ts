import { anyOf, phraseOf, singular } from '../key-words'
import type { Outline } from '../outline'
import { identityOf } from '../subject'
import { subjectNamed } from '../subject-nouns'
import { isSamePerson } from './profiles'

/** A key such as `productId`, and the words that say what it refers to. */
interface Reference {
  readonly key: string
  readonly words: readonly string[]
  readonly noun: string
}

/** How a thing refers to the person whose it is, the likeliest first. */
const OWNERS = ['user', 'author', 'owner', 'customer', 'creator', 'createdby']
/** Ids that another system gave out. */
const isForeign = anyOf(
  'external remote legacy provider source stripe client request trace transaction reference',
)
const isGoods = anyOf('product variant plan tag category')

/** The references of a nested object, apart from its own id and those that it or its parent has another source for. */
function openReferences(outer: Outline, inner: Outline): Reference[] {
  return inner
    .fieldsWhere(({ words }) => words.length > 1 && words.at(-1) === 'id')
    .map(({ key, words }) => ({ key, words: words.slice(0, -1), noun: words.slice(0, -1).join('') }))
    .filter(({ noun }) => !inner.find([noun]) && noun !== identityOf(inner).words.join(''))
    .filter(({ noun }) => noun === 'parent' || !outer.find([`${noun}id`, noun]))
}

/** The key by which a nested object refers to the one that holds it: `product_id` in a product's variants. */
export function referenceToParent(
  outer: Outline,
  holder: string,
  inner: Outline,
  isDirect: boolean,
): string | undefined {
  const references = openReferences(outer, inner)
  if (references.length === 0) return undefined
  const parent = identityOf(outer)
  const keyFor = (noun: string | undefined): string | undefined =>
    references.find((each) => each.noun === noun)?.key
  const named = keyFor(parent.words.join('')) ?? keyFor(parent.words.at(-1))
  if (!isDirect) return parent.subject === 'person' ? undefined : named
  if (named) return named

  const isList = outer.field(holder)?.node.kind !== 'object'
  const isTree = isList && (inner.find([phraseOf(holder)]) || /^(child|sub|repl)/.test(singular(holder)))
  if (isTree && keyFor('parent')) return keyFor('parent')
  if (parent.subject === 'person') {
    const isSomeoneElse = identityOf(inner).subject === 'person' && !isSamePerson(outer, holder)
    return isSomeoneElse ? undefined : OWNERS.map(keyFor).find(Boolean)
  }

  // Failing all that, the only reference to a thing of the parent's kind, or to any thing if it has no known kind.
  const things = references.filter(({ words }) => subjectNamed(words) !== 'person' && !words.some(isForeign))
  const isUnknown = (parent.subject ?? 'thing') === 'thing' && !parent.isNamed && isList && inner.find('id')
  const fitting = things.filter(({ words }) =>
    isUnknown
      ? !(isGoods(subjectNamed(words)) && /item|line/i.test(holder))
      : parent.subject && subjectNamed(words) === parent.subject,
  )
  return fitting.length === 1 && (!isUnknown || things.length === 1) ? fitting[0]?.key : undefined
}
