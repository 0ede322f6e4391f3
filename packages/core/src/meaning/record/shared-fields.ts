import { anyOf, phraseOf } from '../key-words'
import { type Outline, perOutline, type Sibling } from '../outline'
import { identityOf } from '../subject'
import { isTypedAsInstant } from '../time/time-words'
import { referenceToParent } from './parent-reference'
import { isSamePerson, mayBeProfile } from './profiles'

/** A field of an object and a field of one nested in it, which hold the same value. */
export interface Link {
  readonly outerKey: string
  readonly innerKey: string
  /** The side that is drawn first. The other repeats it, unless the user gave only the other. */
  readonly leader: 'outer' | 'inner'
}

/** What everything inside a record belongs to as well. */
const isScope = anyOf(
  'tenant org organization organisation workspace account project team company store shop app application board ' +
    'channel guild repo repository conversation thread site space',
)
const isShared = anyOf('currency currencycode')
const isPersonal = anyOf(
  'email emailaddress username phone phonenumber avatar avatarurl birthdate dateofbirth',
)

const holdsOneValue = ({ node: { kind } }: Sibling): boolean =>
  kind === 'string' || kind === 'number' || kind === 'bigint' || kind === 'choice' || kind === 'union'

/** Whether a field's key allows that a nested object repeats it. */
export function mayLeadInner({ words }: Sibling): boolean {
  return words.at(-1) === 'id' || isShared(words.join('')) || isPersonal(words.join(''))
}

/** Whether a field's key allows that it repeats one of the object above, which has no key like `authorId` for it. */
export function mayRepeatOuter({ words }: Sibling, outline: Outline): boolean {
  if (words.at(-1) === 'id') return words.length > 1
  return isShared(words.join('')) || (mayBeProfile(outline) && isPersonal(words.join('')))
}

const linksByHolder = perOutline(() => new Map<string, Map<Outline, readonly Link[]>>())

/** The links between an object and one that lies in its field `holder`, directly or further down. */
export function linksBetween(
  outer: Outline,
  holder: string,
  inner: Outline,
  isDirect: boolean,
): readonly Link[] {
  if (!isDirect) return findLinks(outer, holder, inner, false)
  const byInner = linksByHolder(outer).get(holder) ?? new Map<Outline, readonly Link[]>()
  if (!byInner.has(inner))
    linksByHolder(outer).set(holder, byInner.set(inner, findLinks(outer, holder, inner, true)))
  return byInner.get(inner) as readonly Link[]
}

function findLinks(outer: Outline, holder: string, inner: Outline, isDirect: boolean): Link[] {
  const held = isDirect ? inner : outer.field(holder)?.schema.nestedOutline
  const links = held ? repeatedFields(outer, holder, held) : []
  const isOnePerson = isDirect && isSamePerson(outer, holder)
  // An object that this one refers to, such as its `team`, is no part of it. Links back would also form a loop.
  if (links.length > 0 && !isOnePerson) return isDirect ? links : []
  const id = outer.find('id')
  const reference = id && referenceToParent(outer, holder, inner, isDirect)
  if (reference) links.push({ outerKey: id, innerKey: reference, leader: 'outer' })
  for (const { key, words } of inner.fieldsWhere((field) => outer.field(field.key) && holdsOneValue(field))) {
    const phrase = words.join('')
    const isScopeId = words.at(-1) === 'id' && (isScope(words.at(-2)) || isOwnId(outer, words))
    const isCopied = isScopeId || isShared(phrase) || (isOnePerson && isPersonal(phrase))
    const isLinked = links.some(({ outerKey }) => outerKey === key)
    if (isCopied && !isLinked && !isOwnId(inner, words))
      links.push({ outerKey: key, innerKey: key, leader: 'outer' })
  }
  return links
}

/** Whether an object with no `id` calls its own id by these words, as an order does `orderId`. */
function isOwnId(outline: Outline, words: readonly string[]): boolean {
  return (
    words.length > 1 && outline.find('id') === undefined && words.at(-2) === identityOf(outline).words.at(-1)
  )
}

/** `authorId` and `authorName`, beside an `author` that has an `id` and a `name`. */
function repeatedFields(outer: Outline, holder: string, inner: Outline): Link[] {
  const object = outer.field(holder)
  if (object?.node.kind !== 'object') return []
  const prefix = phraseOf(holder)
  return outer
    .fieldsWhere((field) => field.words[0] === object.words[0] && field !== object && holdsOneValue(field))
    .flatMap((copy): Link[] => {
      const phrase = phraseOf(copy.key)
      const rest = phrase.startsWith(prefix) ? phrase.slice(prefix.length) : ''
      const field = inner.field(inner.find(rest === 'id' ? [rest, phrase] : [rest]))
      if (!field || !holdsOneValue(field) || isTypedAsInstant(field) || /(^|ed)at$|date$|time$/.test(rest))
        return []
      // The side with the stricter checks leads, since the other is likelier to accept its value.
      const leader = strictness(copy) > strictness(field) ? 'outer' : 'inner'
      return [{ outerKey: copy.key, innerKey: field.key, leader }]
    })
}

function strictness({ node }: Sibling): number {
  if (node.kind === 'choice') return 4
  if (node.kind === 'number') return node.rules.max < 1e5 ? 3 : 2
  if (node.kind !== 'string') return node.kind === 'bigint' ? 2 : 0
  const { formats, patterns, prefixes, max } = node.rules
  return formats.length + patterns.length + prefixes.length > 0 ? 2 : max < Infinity ? 1 : 0
}
