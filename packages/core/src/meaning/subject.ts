import { type Subject, SUBJECTS } from './data/subjects'
import { phrasesIn } from './description'
import type { Field } from './guesser'
import { anyOf, singular, wordsOf } from './key-words'
import { isWrapper, type Outline, perOutline } from './outline'
import { ENOUGH, isGrouping, scoresOf, suggestedSubject } from './subject-clues'
import {
  hasKinds,
  isA,
  isAmbiguous,
  namesAsPair,
  subjectNamed,
  subjectsNamed,
  subjectWithin,
} from './subject-nouns'

export type { Subject }

/** What an object is, which decides its `name`, `title`, `description` and links. */
export interface Identity {
  /** `undefined` where we have no content for such a thing. */
  readonly subject: Subject | undefined
  /** What to call it, as in `event`, `type`. Empty if nothing says. */
  readonly words: readonly string[]
  /** Whether a key or the schema's title says so, rather than the object's fields suggesting it. */
  readonly isNamed: boolean
}

/** Words of a schema's title that are about the schema. */
const isTechnical = anyOf('schema object model dto type response request input output payload data resource')

const isKin = anyOf('parent child current previous next related')
/** Keys that give a thing's role in the object above, and not its kind. */
const isRole = (noun: string): boolean => isKin(noun) || /^(item|line|source|target)$/.test(noun)

function wordsInTitle(about: string | undefined): string[] {
  const words = (about === undefined ? undefined : phrasesIn(about)[0]) ?? []
  while (isTechnical(words.at(-1)) && !subjectNamed(words)) words.pop()
  return words.slice(-2).map((word, i, kept) => (i === kept.length - 1 ? singular(word) : word))
}

/** The noun of the only id in an object that has no plain `id`: `sprint` in `sprintId`. */
function wordsInOwnId(outline: Outline): readonly string[] {
  const ids = outline.fieldsWhere(({ words }) => words.at(-1) === 'id')
  return ids.length === 1 ? (ids[0]?.words.slice(0, -1) ?? []) : []
}

/** The noun that an object states in a literal such as `object: 'payout'`. */
function wordsInTag(outline: Outline): readonly string[] {
  const node = outline.field(outline.find('object typename kind type resourcetype'))?.node
  const words = node?.kind === 'choice' && node.values.length === 1 ? wordsOf(String(node.values[0])) : []
  return subjectNamed(words) && !isAmbiguous(words.at(-1)) ? words.slice(-1).map(singular) : []
}

/** The subject that some words name, if the object's keys leave no doubt about it. */
function sureSubject(words: readonly string[], outline: Outline): Subject | undefined {
  const named = subjectsNamed(words).toReversed()
  const isPlain = !isAmbiguous(words.at(-1)) || namesAsPair(words)
  if (isPlain && named.length < 2) return named[0]
  const score = (subject: Subject): number =>
    Math.max(0, ...scoresOf(outline).map((each) => (isA(each.subject, subject) ? each.telling : 0))) +
    (isA(outline.setting, subject) ? ENOUGH.forNoun : 0)
  const best = named.toSorted((a, b) => score(b) - score(a))[0]
  if (!best || !(isPlain || score(best) >= ENOUGH.forNoun)) return undefined
  return best
}

/** An `order` with a restaurant's keys is a takeaway. */
function narrowed(subject: Subject, outline: Outline): Subject {
  const suggested = hasKinds(subject) ? suggestedSubject(outline, true) : undefined
  return suggested && isA(suggested, subject) ? suggested : subject
}

const identityAs = (subject: Subject): Identity => ({
  subject,
  words: (SUBJECTS[subject].split(',', 1)[0] as string).split(' '),
  isNamed: false,
})

/** Whether an object is a wrapper or a grouping, whose fields are those of the record above. */
function isPartOfOuter({ key, isItem }: Outline): boolean {
  return !isItem && (isWrapper(key) || isGrouping(key))
}

/** A line or an item is a product, unless it is an amount alone, as in a ledger. */
function subjectOfLine(outline: Outline): Subject | undefined {
  if (outline.noun !== 'item' && outline.noun !== 'line') return undefined
  if (outline.find('hours')) return 'timesheet'
  if (outline.find('amount netamount')) return 'payment'
  return outline.nounWords.length === 1 || outline.isItem ? 'product' : undefined
}

/** What an object is: by its key, by its schema's title or description, or else by its fields. */
export const identityOf = perOutline((outline): Identity => {
  const { nounWords, noun, setting } = outline
  const isUnnamed = (isRole(noun) && nounWords.length === 1) || isGrouping(outline.key)
  const names = [isUnnamed ? [] : nounWords, wordsInTitle(outline.about), wordsInTag(outline)]
  const within = subjectWithin(setting, noun)
  if (within) return identityAs(within)
  for (const words of names) {
    const subject = sureSubject(words, outline)
    if (subject) return { subject: narrowed(subject, outline), words, isNamed: true }
  }
  // The keys of an `attributes` or a `stats` have been counted with those of the record above.
  if (setting && isPartOfOuter(outline)) return identityAs(setting)
  const named = names.find((words) => words.length > 0)
  const likeliest = suggestedSubject(outline, named !== undefined)
  // A lead has many keys of its company, but no company has a first name.
  const suggested = likeliest === 'company' && outline.find('firstname givenname') ? 'person' : likeliest
  const subject = (suggested === 'thing' ? undefined : suggested) ?? subjectOfLine(outline) ?? suggested
  if (named) return { subject, words: named, isNamed: true }
  // A `parent` is of its child's kind.
  if (setting && isKin(noun) && (subject ?? 'thing') === 'thing') return identityAs(setting)
  if (subject && subject !== 'thing') return identityAs(subject)
  const words = wordsInOwnId(outline)
  const owned = subjectNamed(words)
  // Beside a `description`, a `userId` says whose the thing is.
  if (words.length === 0 || (subject && owned)) return { subject, words: [], isNamed: false }
  return { subject: owned, words, isNamed: false }
})

/** The subjects whose rows hold in an object, the nearest first: its own, and its setting. */
export const scopesOf = perOutline((outline): readonly Subject[] =>
  [identityOf(outline).subject, outline.setting].filter((each) => each !== undefined),
)

/** Whether an object, or the record around it, is one of these. */
export function isWithin(outline: Outline, ...subjects: Subject[]): boolean {
  return scopesOf(outline).some((scope) => isA(scope, ...subjects))
}

/** Words that tell which of a record's names or texts is meant, not whose. */
export const isVariety = anyOf(
  'display legal short long full original internal public friendly official local localized default new old ' +
    'meta seo og plain raw normalized common formatted primary secondary alternative given real english native ' +
    'fancy html web brief self global canonical main clean sort custom',
)

/** As much of a field as tells whose it is. */
export type QualifiedField = Pick<Field, 'outline' | 'qualifier' | 'item'>

/** What a `name` or a `description` is of: the thing before it in the key (`variantTitle`), or else its record. */
export function identityFor({ qualifier, outline }: QualifiedField): Identity {
  const words = qualifier.filter((word) => !isVariety(word))
  if (words.length === 0) return identityOf(outline)
  // Nothing tells which sense `zoneName` has, unless it is that of its record.
  const subject = subjectNamed(words)
  const isSure = !isAmbiguous(words.at(-1)) || isWithin(outline, subject as Subject)
  return { subject: isSure ? subject : undefined, words, isNamed: true }
}

export function subjectOf(field: QualifiedField): Subject | undefined {
  return identityFor(field).subject
}

/** A test for fields of a record, or of a thing named in the key, that is one of these. */
export function isOf(...subjects: Subject[]): (field: Field) => boolean {
  return (field) => isA(subjectOf(field), ...subjects)
}

const isAddressee = anyOf('address billing shipping delivery from to')

/** A record that only seems to be one of these may be a form that someone filled in. */
const NAMING_PEOPLE: readonly Subject[] = [
  'event',
  'stay',
  'message',
  'comment',
  'review',
  'article',
  'task',
  'place',
  'product',
  'shipment',
  'submission',
  'ticket',
  'invitation',
  'thing',
]

/** Whether a `name` is a person's. With nothing at all to go by, it is. */
export function namesPerson({ subject, words, isNamed }: Identity, outline: Outline, prefix = ''): boolean {
  if (subject === 'person' || isAddressee(words.at(-1))) return true
  if (subject === undefined && words.length === 0) return true
  // What someone wrote bears their name.
  if (prefix === '' && isA(subject, 'review', 'comment')) return true
  // A booking form's `name`, beside its `email`, is the guest's.
  const isOpen =
    subject === undefined || subject === 'admission' || (!isNamed && isA(subject, ...NAMING_PEOPLE))
  return isOpen && outline.find('email emailaddress firstname lastname birthdate', prefix) !== undefined
}
