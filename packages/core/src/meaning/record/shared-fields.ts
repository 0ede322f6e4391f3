import { anyOf, phraseOf, singular } from '../key-words'
import type { Outline, Sibling } from '../outline'
import { identityOf, subjectNamed } from '../subject'
import { isTypedAsInstant } from '../time/time-words'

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
const isForeign = anyOf(
  'external remote legacy provider source stripe client request trace transaction reference',
)
const isProfile = anyOf('profile name personal identity')
const OWNERS = ['user', 'author', 'owner', 'customer', 'creator', 'createdby']

const holdsOneValue = ({ node }: Sibling): boolean => /^(string|number|bigint|choice|union)$/.test(node.kind)

/** The links between an object and one that lies in its field `holder`, directly or further down. */
export function linksBetween(outer: Outline, holder: string, inner: Outline, isDirect: boolean): Link[] {
  const repeated = isDirect ? repeatedFields(outer, holder, inner) : []
  // An object that this one refers to, such as its `team`, is no part of it.
  if (repeated.length > 0 && !isSamePerson(outer, holder)) return repeated
  const isOnePerson = isDirect && isSamePerson(outer, holder)
  const shared = inner.fieldsWhere(holdsOneValue).flatMap(({ key, words }): Link[] => {
    const phrase = words.join('')
    const isScopeId = words.at(-1) === 'id' && (isScope(words.at(-2)) || isOwnId(outer, words))
    const isCopied = isScopeId || isShared(phrase) || (isOnePerson && isPersonal(phrase))
    const outerKey = isCopied && !isOwnId(inner, words) ? outer.find([phrase]) : undefined
    return outerKey === undefined ? [] : [{ outerKey, innerKey: key, leader: 'outer' }]
  })
  const [id, reference] = [outer.find('id'), referenceTo(outer, holder, inner, isDirect)]
  const back: Link[] = id && reference ? [{ outerKey: id, innerKey: reference, leader: 'outer' }] : []
  return [...repeated, ...back, ...shared]
}

/** Whether an object with no `id` calls its own id by these words, as an order does `orderId`. */
function isOwnId(outline: Outline, words: readonly string[]): boolean {
  return outline.find('id') === undefined && words.at(-2) === identityOf(outline).words.at(-1)
}

/** `authorId` and `authorName`, beside an `author` that has an `id` and a `name`. */
function repeatedFields(outer: Outline, holder: string, inner: Outline): Link[] {
  if (outer.field(holder)?.node.kind !== 'object') return []
  const prefix = phraseOf(holder)
  return inner.fieldsWhere(holdsOneValue).flatMap((field): Link[] => {
    const phrase = field.words.join('')
    const copy = outer.field(outer.find(phrase === `${prefix}id` ? [phrase] : [prefix + phrase]))
    if (!copy || !holdsOneValue(copy) || isTypedAsInstant(field) || /(at|date|time)$/.test(phrase)) return []
    // The side with the stricter checks leads, since the other is likelier to accept its value.
    return [
      {
        outerKey: copy.key,
        innerKey: field.key,
        leader: strictness(copy) > strictness(field) ? 'outer' : 'inner',
      },
    ]
  })
}

function strictness({ node }: Sibling): number {
  if (node.kind === 'string') {
    const { formats, patterns, prefixes, max } = node.rules
    return formats.length + patterns.length + prefixes.length > 0 ? 2 : max < Infinity ? 1 : 0
  }
  return node.kind === 'choice'
    ? 4
    : node.kind === 'number' && node.rules.max < 1e5
      ? 3
      : node.kind === 'union'
        ? 0
        : 2
}

/** The key by which a nested object refers to the one that holds it: `product_id` in a product's variants. */
function referenceTo(outer: Outline, holder: string, inner: Outline, isDirect: boolean): string | undefined {
  const [parent, child] = [identityOf(outer), identityOf(inner)]
  const candidates = inner
    .fieldsWhere((field) => field.words.length > 1 && field.words.at(-1) === 'id' && holdsOneValue(field))
    .map(({ key, words }) => ({ key, words: words.slice(0, -1), noun: words.slice(0, -1).join('') }))
    // Neither its own id, nor one that it or the parent has another source for.
    .filter(({ noun }) => !inner.find([noun]) && noun !== child.words.join(''))
  const own = candidates.filter(({ noun }) => noun === 'parent' || !outer.find([`${noun}id`, noun]))
  const isList = outer.field(holder)?.node.kind !== 'object'
  const named = own.find(({ noun }) => noun === parent.words.join('') || noun === parent.words.at(-1))
  if (named && (isDirect || parent.subject !== 'person')) return named.key
  if (!isDirect) return undefined
  const isTree = isList && (inner.find([phraseOf(holder)]) || /^(child|sub|repl)/.test(singular(holder)))
  const asParent = isTree ? own.find(({ noun }) => noun === 'parent') : undefined
  if (asParent) return asParent.key
  if (parent.subject === 'person') {
    if (child.subject === 'person' && !isSamePerson(outer, holder)) return undefined
    return OWNERS.map((owner) => own.find(({ noun }) => noun === owner)).find(Boolean)?.key
  }
  const things = own.filter(({ words }) => subjectNamed(words) !== 'person' && !words.some(isForeign))
  const alike = things.filter(({ words }) => parent.subject && subjectNamed(words) === parent.subject)
  if (alike.length > 0) return alike.length === 1 ? alike[0]?.key : undefined
  // With nothing to say what the parent is, the only thing that its items refer to is taken for it.
  const isOpen = !parent.isNamed && isList && inner.find('id') !== undefined && things.length === 1
  const isGoods = /^(product|variant|plan|tag|category)$/.test(subjectNamed(things[0]?.words ?? []) ?? '')
  return isOpen && !(isGoods && /item|line/i.test(holder)) && (parent.subject ?? 'thing') === 'thing'
    ? things[0]?.key
    : undefined
}

/** Whether a nested object is about the same person as the one that holds it, as a user's `profile` is. */
export function isSamePerson(outer: Outline, holder: string): boolean {
  const field = outer.field(holder)
  const noun = field?.node.kind === 'object' ? field.schema.nestedOutline?.noun : undefined
  if (noun === undefined || isProfile(noun)) return noun !== undefined
  if (field?.words.length !== 1 || !/^(user|account|details?|info)$/.test(holder)) return false
  return outer.find('profile') !== undefined || identityOf(outer).subject === 'person'
}
