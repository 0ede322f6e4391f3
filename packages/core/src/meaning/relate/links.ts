// A field of an object and a field of one nested in it, which hold the same value.
import { memoized } from '../../base/lazy'
import { is, isNamed, kept, type Reading, type Sense } from '../read'

export interface Link {
  /** The field of the outer object that holds the inner one. */
  readonly holder: Sense
  readonly outer: Sense
  readonly inner: Sense
  /** The side that is drawn first. The other repeats it, unless the user gave only the other. */
  readonly leader: 'outer' | 'inner'
}

const holdsOneValue = ({ type, heldAt }: Sense): boolean =>
  type.kind !== 'object' && type.kind !== 'list' && type.kind !== 'date' && !heldAt
const nounOf = ({ refersTo }: Sense): string | undefined => refersTo?.join('')

export const named = ({ senses }: Reading, phrase: string): Sense | undefined =>
  senses.find((sense) => sense.phrase === phrase)

/** Whether a nested object is about the same person as the one that holds it, as a user's `profile` is. */
export function isSamePerson({ marks, around }: Reading): boolean {
  return (marks.has('profile') && !around.isItem) || (marks.has('account') && around.setting === 'person')
}

/** Whether a field is one that the whole of a record shares, or all records about one person. */
const isShared = ({ noun, owner, marks, words }: Sense, isOnePerson: boolean): boolean =>
  (marks.has('currency') && words.length < 3 && is(words[0], 'currency')) ||
  (isOnePerson && owner === '' && /^(email|username|phone|birth date)$/.test(noun))

/** Whether a field's sense allows that it has a link. Most are ruled out here, and then cost nothing when they are drawn. */
export function mayBeLinked(sense: Sense, isOnePerson: boolean): boolean {
  return sense.phrase === 'id' || sense.refersTo !== undefined || isShared(sense, isOnePerson)
}

function strictness({ type }: Sense): number {
  if (type.kind === 'choice') return 4
  if (type.kind === 'number') return type.rules.max < 1e5 ? 3 : 2
  if (type.kind !== 'string') return type.kind === 'bigint' ? 2 : 0
  const { formats, patterns, prefixes, max } = type.rules
  return formats.length + patterns.length + prefixes.length > 0 ? 2 : max < Infinity ? 1 : 0
}

/** `authorId` and `authorName`, beside an `author` that has an `id` and a `name`. */
function repeatedFields(holder: Sense, held: Reading): Link[] {
  return holder.reading.senses.flatMap((outer) => {
    if (
      holder.type.kind !== 'object' ||
      outer.words[0] !== holder.words[0] ||
      !outer.phrase.startsWith(holder.phrase) ||
      !holdsOneValue(outer)
    )
      return []
    const inner =
      named(held, outer.phrase.slice(holder.phrase.length)) ?? (outer.refersTo && named(held, outer.phrase))
    // The side with the stricter checks leads, since the other is likelier to accept its value.
    return inner && holdsOneValue(inner) && !inner.isTime
      ? { holder, outer, inner, leader: strictness(outer) > strictness(inner) ? 'outer' : 'inner' }
      : []
  })
}

/** The field by which a nested object refers to the one that holds it: `product_id` in a product's variants. */
function referenceToParent(holder: Sense, inner: Reading, isDirect: boolean): Sense | undefined {
  const { reading: outer } = holder
  // Its own id is none, and nor is one that it or its parent has another source for.
  const open = inner.senses.filter((sense) => {
    const noun = holdsOneValue(sense) && nounOf(sense)
    return (
      noun &&
      !named(inner, noun) &&
      noun !== inner.identity.words.join('') &&
      (noun === 'parent' || !(named(outer, noun) ?? named(outer, sense.phrase)))
    )
  })
  const to = (noun: string | undefined): Sense | undefined => open.find((sense) => nounOf(sense) === noun)
  const byName = to(outer.identity.words.join('')) ?? to(outer.identity.words.at(-1))
  if (!isDirect || byName) return isDirect || outer.subject !== 'person' ? byName : undefined
  const isList = holder.type.kind !== 'object'
  if (isList && (named(inner, holder.phrase) || holder.marks.has('offspring')) && to('parent'))
    return to('parent')
  if (outer.subject === 'person')
    return inner.subject === 'person' && !isSamePerson(inner)
      ? undefined
      : open.find(({ refersTo }) => is(refersTo?.join(''), 'keeper'))
  // Failing all that, the only reference to a thing of the parent's kind, or to any thing if it has no known kind.
  const things = open.filter(
    (sense) => sense.subject !== 'person' && !sense.marks.has('foreign') && !sense.marks.has('kin'),
  )
  const isUnknown =
    (outer.subject ?? 'thing') === 'thing' &&
    !isNamed(outer.identity) &&
    isList &&
    !holder.marks.has('lines') &&
    named(inner, 'id')
  const fitting = isUnknown
    ? things
    : things.filter((sense) => outer.subject && sense.subject === outer.subject)
  return fitting.length === 1 ? fitting[0] : undefined
}

/** Whether an object with no `id` calls its own id by this name, as an order does `orderId`. */
const isOwnId = ({ reading, refersTo }: Sense): boolean =>
  refersTo !== undefined && !named(reading, 'id') && refersTo.at(-1) === reading.identity.words.at(-1)

function findLinks(holder: Sense, inner: Reading): Link[] {
  const held = holder.reading.inner(holder.key)
  const isDirect = held === inner || held === undefined
  const links = held ? repeatedFields(holder, held) : []
  const isOnePerson = isDirect && !inner.around.isItem && isSamePerson(inner)
  // An object that this one refers to, such as its `team`, is no part of it. Links back would also form a loop.
  if (links.length > 0 && !isOnePerson) return isDirect ? links : []
  const id = named(holder.reading, 'id')
  const reference = id && holdsOneValue(id) && referenceToParent(holder, inner, isDirect)
  if (reference) links.push({ holder, outer: id, inner: reference, leader: 'outer' })
  for (const field of inner.senses.filter((sense) => holdsOneValue(sense) && !isOwnId(sense))) {
    const outer = holder.reading.sense(field.key)
    if (!outer || !holdsOneValue(outer) || links.some((link) => link.outer === outer)) continue
    if (is(field.refersTo?.at(-1), 'scope') || isOwnId(outer) || isShared(field, isOnePerson))
      links.push({ holder, outer, inner: field, leader: 'outer' })
  }
  return links
}

const linksUnder = kept((holder: Sense) => memoized((inner: Reading) => findLinks(holder, inner)))

/** The links between an object and one that lies in its field `holder`, directly or further down. */
export const linksBetween = (holder: Sense, inner: Reading): readonly Link[] => linksUnder(holder)(inner)

/** The links between an object and those that its fields hold. */
export const linksBelow = kept((reading: Reading): readonly Link[] =>
  reading.senses.flatMap((holder) => {
    const inner = reading.inner(holder.key)
    return inner ? linksBetween(holder, inner) : []
  }),
)
