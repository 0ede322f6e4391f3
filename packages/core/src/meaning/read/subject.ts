// What an object is.
import { BROADER, FILLED_IN, type Subject, SUBJECTS } from '../data/subjects'
import { ENOUGH, scoresOf, suggestedSubject } from './clues'
import { phrasesIn } from './description'
import { kept } from './kept'
import type { Keys } from './keys'
import { isA, isAmbiguous, namesAsPair, subjectNamed, subjectsNamed, subjectWithin } from './subject-nouns'
import { asOne, is, keyWords } from './words'

/** What a record or a named thing is, which decides its `name`, `title`, `description` and links. */
export interface Identity {
  /** `undefined` where we have no content for such a thing. */
  readonly subject: Subject | undefined
  /** What to call it, as in `event`, `type`. Empty if nothing says. */
  readonly words: readonly string[]
  /** What says so: its key, its schema's title or a literal, the record around it, or its own keys. */
  readonly from: 'key' | 'title' | 'setting' | 'keys'
}

export const isNamed = ({ from }: Identity): boolean => from === 'key' || from === 'title'

function wordsInTitle(about: string | undefined): string[] {
  const words = (about === undefined ? undefined : phrasesIn(about)[0]) ?? []
  while (is(words.at(-1), 'technical') && !subjectNamed(words)) words.pop()
  return asOne(words.slice(-2))
}

/** The noun that an object states in a literal such as `object: 'payout'`. */
function wordsInLiteral(keys: Keys): readonly string[] {
  const type = keys.find('object typename kind type resourcetype')?.type
  const words = type?.kind === 'choice' && type.values.length === 1 ? keyWords(String(type.values[0])) : []
  return subjectNamed(words) && !isAmbiguous(words.at(-1)) ? asOne(words.slice(-1)) : []
}

/** The subject that some words name, if the object's keys leave no doubt about it. */
function sureSubject(words: readonly string[], keys: Keys): Subject | undefined {
  const named = subjectsNamed(words).toReversed()
  const isPlain = !isAmbiguous(words.at(-1)) || namesAsPair(words)
  if (isPlain && named.length < 2) return named[0]
  const score = (subject: Subject): number =>
    Math.max(0, ...scoresOf(keys).map((each) => (isA(each.subject, subject) ? each.telling : 0))) +
    (isA(keys.around.setting, subject) ? ENOUGH.forNoun : 0)
  const best = named.toSorted((a, b) => score(b) - score(a))[0]
  return best && (isPlain || score(best) >= ENOUGH.forNoun) ? best : undefined
}

const identityAs = (subject: Subject, from: Identity['from']): Identity => ({
  subject,
  words: (SUBJECTS[subject].split(',', 1)[0] as string).split(' '),
  from,
})

/** A line or an item is a product, unless it is hours of work or an amount alone. */
function subjectOfLine(keys: Keys): Subject | undefined {
  if (keys.noun !== 'item' && keys.noun !== 'line') return undefined
  if (keys.find('hours')) return 'timesheet'
  if (keys.find('amount netamount') && !keys.find('quantity qty')) return 'payment'
  return keys.nounWords.length === 1 || keys.around.isItem ? 'product' : undefined
}

/** A customer's message, with no more than where to answer it. */
const isContactForm = (keys: Keys): unknown =>
  keys.all.length <= 8 && keys.find('email') && keys.find('message') && !keys.find('rating role')

/** What an object is. The first of these that names a subject decides: its key, its title, a literal, its own keys. */
export const identityOf = kept((keys: Keys): Identity => {
  const { key, setting, isItem } = keys.around
  const within = subjectWithin(setting, keys.noun)
  if (within) return identityAs(within, 'setting')
  const isRole =
    keys.nounWords.length === 1 &&
    (is(keys.noun, 'kin', 'grouping') || /^(item|line|source|target)$/.test(keys.noun))
  const names = [
    { words: isRole ? [] : keys.nounWords, from: 'key' },
    { words: wordsInTitle(keys.type.about), from: 'title' },
    { words: wordsInLiteral(keys), from: 'title' },
  ] as const
  for (const { words, from } of names) {
    const subject = sureSubject(words, keys)
    // An `order` with a restaurant's keys is a takeaway.
    const kind =
      subject && Object.values(BROADER).includes(subject) ? suggestedSubject(keys, true) : undefined
    if (subject) return { subject: isA(kind, subject) ? kind : subject, words, from }
  }
  // The keys of an `attributes` or a `stats` have been counted with those of the record above.
  if (setting && !isItem && is(key, 'wrapper', 'grouping')) return identityAs(setting, 'setting')
  const named = names.find(({ words }) => words.length > 0)
  const likeliest = isContactForm(keys) ? 'ticket' : suggestedSubject(keys, named !== undefined)
  // A lead has many keys of its company, but no company has a first name.
  const suggested = likeliest === 'company' && keys.find('firstname givenname') ? 'person' : likeliest
  const subject =
    suggested === 'thing' ? (subjectOfLine(keys) ?? suggested) : (suggested ?? subjectOfLine(keys))
  if (named) return { subject, words: named.words, from: named.from }
  if (subject && subject !== 'thing') return identityAs(subject, 'keys')
  return setting && is(keys.noun, 'kin') ? identityAs(setting, 'setting') : byOwnId(keys, subject)
})

/** An object whose only id is `sprintId` is a sprint. Beside a `description`, a `userId` says whose the thing is. */
function byOwnId(keys: Keys, subject: 'thing' | undefined): Identity {
  const ids = keys.all.filter(({ words }) => words.at(-1) === 'id')
  const words = ids.length === 1 ? (ids[0]?.words.slice(0, -1) ?? []) : []
  const owned = subjectNamed(words)
  return words.length === 0 || (subject && owned)
    ? { subject, words: [], from: 'keys' }
    : { subject: owned, words, from: 'keys' }
}

/** The subjects whose rows hold in an object, the nearest first: its own, and its setting. */
export const scopesOf = kept((keys: Keys): readonly Subject[] =>
  [identityOf(keys).subject, keys.around.setting].filter((each) => each !== undefined),
)

/** What a `name` or a `description` is of: the thing before it in the key (`variantTitle`), or else its record. */
export function thingOf(keys: Keys, qualifier: readonly string[]): Identity {
  const words = qualifier.filter((word) => !is(word, 'variety'))
  if (words.length === 0) return identityOf(keys)
  // Nothing tells which sense `zoneName` has, unless it is that of its record.
  const subject = subjectNamed(words)
  const isSure = !isAmbiguous(words.at(-1)) || scopesOf(keys).some((scope) => isA(scope, subject as Subject))
  return { subject: isSure ? subject : undefined, words, from: 'key' }
}

/** Whether a `name` is a person's. With nothing at all to go by, it is. */
export function namesPerson(keys: Keys, qualifier: readonly string[]): boolean {
  const thing = thingOf(keys, qualifier)
  const { subject, words } = thing
  if (subject === 'person' || is(words.at(-1), 'addressee') || (!subject && words.length === 0)) return true
  // What someone wrote bears their name.
  if (qualifier.length === 0 && isA(subject, 'review', 'comment')) return true
  // A booking form's `name`, beside its `email`, is the guest's.
  const isOpen = subject === undefined || (!isNamed(thing) && isA(subject, ...FILLED_IN))
  return (
    isOpen && keys.find('email emailaddress firstname lastname birthdate', qualifier.join('')) !== undefined
  )
}
