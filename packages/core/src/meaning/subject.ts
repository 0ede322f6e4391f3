import { lazy } from '../base/lazy'
import { AMBIGUOUS_NOUNS, RARE_SUBJECTS, SUBJECTS, type Subject } from './data/subjects'
import { phrasesIn } from './description'
import type { Field } from './guesser'
import { anyOf, singular, wordsOf } from './key-words'
import { isWrapper, type Outline, perOutline } from './outline'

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

const ALL = Object.keys(SUBJECTS) as Subject[]
const [STRONG, WEAK] = [3, 1]
const NAMING_PEOPLE: readonly Subject[] = [
  'event',
  'concert',
  'invoice',
  'order',
  'stay',
  'ticket',
  'shipment',
  'payslip',
]

const subjectsByNoun = lazy(() => {
  const found = new Map<string, Subject[]>()
  for (const subject of ALL)
    for (const noun of SUBJECTS[subject][0].replaceAll(' ', '').split(','))
      found.set(noun, [subject, ...(found.get(noun) ?? [])])
  return found
})

/** The subjects that some words may name: all of them, as in `pull request`, or else the last. */
function subjectsNamed(words: readonly string[]): readonly Subject[] {
  const byNoun = (noun: string): Subject[] | undefined => subjectsByNoun().get(singular(noun))
  return (words.length > 0 && (byNoun(words.slice(-2).join('')) ?? byNoun(words.at(-1) as string))) || []
}

/** The likeliest subject that some words name. */
export function subjectNamed(words: readonly string[]): Subject | undefined {
  return subjectsNamed(words)[0]
}

const clues = lazy(() => {
  const found = new Map<string, [Subject, number][]>()
  for (const subject of ALL.filter((each) => each !== 'thing')) {
    const [, strong, weak] = SUBJECTS[subject]
    for (const [list, weight] of [[strong, STRONG] as const, [weak, WEAK] as const])
      for (const clue of list.match(/\S+/g) ?? []) {
        const votes = found.get(clue)
        if (votes) votes.push([subject, weight])
        else found.set(clue, [[subject, weight]])
      }
  }
  return found
})

export const isAmbiguous = anyOf(AMBIGUOUS_NOUNS)
const isRare = anyOf(RARE_SUBJECTS)
const hintsAtThing = anyOf(SUBJECTS.thing[2])

/** Words that a clue may stand among: `isDraft`, `assigneeId` and `stargazers_count` are `draft`, `assignee` and `stargazer`. */
const isPadding = anyOf('is has num total count id ids on cents ms seconds minutes unix list url')

/** Objects that only group some fields of the record above. */
const isGrouping = anyOf(
  'detail details info setting settings config metadata spec stats statistics metrics contentDetails',
)
/** Most records have a field that starts with one of these: `imageUrl`, `userName`. */
const isEverywhere = anyOf('person company file tag category place credential message payment link release')

/** The words of an object's keys, and of those in its wrappers and groupings. */
function keyWordsOf(outline: Outline): (readonly string[])[] {
  return outline
    .fieldsWhere(() => true)
    .flatMap(({ key, words, node }) => {
      const isOwn =
        node.kind === 'object' &&
        (isWrapper(key) || isGrouping(key) || /^(metrics|info)$/.test(words.at(-1) ?? ''))
      return isOwn ? node.keys.map((each) => wordsOf(String(each))) : [words]
    })
}

/** How strongly an object's keys suggest each subject. */
const scoresOf = perOutline((outline) => {
  const scores = new Map<Subject, number>()
  const vote = (subject: Subject, weight: number): unknown =>
    scores.set(subject, (scores.get(subject) ?? 0) + weight)
  const counted = new Set<string>()
  for (const words of keyWordsOf(outline)) {
    const [first = '', last] = [words[0], words.at(-1)]
    const phrase = singular(words.filter((word) => !isPadding(word)).join(''))
    if (counted.has(phrase)) continue
    counted.add(phrase)
    const exact = clues().get(phrase)
    // Many things have a `completedAt` or a `pipelineId`, but only a task has a `completed` and a run a `pipeline`.
    const votes = exact ?? (last === 'at' ? clues().get(phrase.slice(0, -2)) : undefined)
    for (const [subject, weight] of votes ?? []) vote(subject, exact && last !== 'id' ? weight : WEAK)
    // `courseState` and `courseImage` are fields of a course.
    const own = !votes && words.length > 1 && !isPadding(last) ? subjectsByNoun().get(first)?.[0] : undefined
    if (own && !isEverywhere(own) && !isAmbiguous(first)) vote(own, WEAK)
  }
  for (const [subject, score] of scores) if (score < STRONG && isRare(subject)) scores.set(subject, WEAK)
  // A booking or an invoice that names its customer is not that customer.
  if (NAMING_PEOPLE.some((subject) => (scores.get(subject) ?? 0) > STRONG + WEAK)) scores.delete('person')
  // Many things are published and tagged, but an article has a title rather than a name.
  if (outline.find('name') && !outline.find('title')) scores.delete('article')
  return scores
})

/** The subject that an object's fields suggest most. One hint is enough for a person, and two for the rest. */
function suggestedSubject(outline: Outline, needsStrong: boolean): Subject | undefined {
  const scores = scoresOf(outline)
  const best = Math.max(needsStrong ? STRONG : 2 * WEAK, ...scores.values())
  const found = ALL.find((subject) => scores.get(subject) === best)
  if (found || needsStrong) return found
  const things = outline.fieldsWhere(({ words }) => words.some(hintsAtThing)).length
  if ((scores.get('person') ?? 0) >= Math.max(1, things)) return 'person'
  return scores.size + things > 0 ? 'thing' : undefined
}

/** Words of a schema's title that are about the schema. */
const isTechnical = anyOf('schema object model dto type response request input output payload data resource')
/** Keys that give a thing's role in the object above, and not its kind. */
const isEndpoint = anyOf('origin destination departure arrival')
const isKin = anyOf('parent child current previous next related')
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
  const named = subjectsNamed(words)
  const isPlain = !isAmbiguous(words.at(-1)) || subjectNamed(words.slice(-1)) !== named[0]
  if (isPlain && named.length < 2) return named[0]
  const score = (subject: Subject): number =>
    (scoresOf(outline).get(subject) ?? 0) + Number(subject === outline.setting)
  const best = named.toSorted((a, b) => score(b) - score(a))[0]
  return best && (isPlain || score(best) > 0 || (words.length > 1 && named.length === 1)) ? best : undefined
}

const identityAs = (subject: Subject): Identity => ({
  subject,
  words: (SUBJECTS[subject][0].split(',', 1)[0] as string).split(' '),
  isNamed: false,
})

/** Whether an object is a wrapper or a grouping, whose fields are those of the record above. */
export function isPartOfOuter({ key, isItem }: Outline): boolean {
  return !isItem && (isWrapper(key) || isGrouping(key))
}

/** A line or an item is a product, unless it is an amount alone, as in a ledger. */
function subjectOfLine(outline: Outline): Subject | undefined {
  if (outline.noun !== 'item' && outline.noun !== 'line') return undefined
  if (outline.find('amount netamount')) return 'payment'
  return outline.nounWords.length === 1 || outline.isItem ? 'product' : undefined
}

/** What an object is: by its key, by its schema's title or description, or else by its fields. */
export const identityOf = perOutline((outline): Identity => {
  const { nounWords, noun, setting } = outline
  const isUnnamed = (isRole(noun) && nounWords.length === 1) || isGrouping(outline.key)
  const names = [isUnnamed ? [] : nounWords, wordsInTitle(outline.about), wordsInTag(outline)]
  if (setting === 'flight' && isEndpoint(noun)) return identityAs('airport')
  for (const words of names) {
    const subject = sureSubject(words, outline)
    if (subject) return { subject, words, isNamed: true }
  }
  // The keys of an `attributes` or a `stats` have been counted with those of the record above.
  if (setting && isPartOfOuter(outline)) return identityAs(setting)
  const named = names.find((words) => words.length > 0)
  const suggested = suggestedSubject(outline, named !== undefined)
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
export const scopesOf = perOutline((outline): readonly Subject[] => {
  return [identityOf(outline).subject, outline.setting].filter((each) => each !== undefined)
})

/** Words that tell which of a record's names or texts is meant, not whose. */
export const isVariety = anyOf(
  'display legal short long full original internal public friendly official local localized default new old ' +
    'meta seo og plain raw normalized common formatted primary secondary alternative given real english native fancy html brief self global canonical main clean sort',
)

/** As much of a field as tells whose it is. */
export type QualifiedField = Pick<Field, 'outline' | 'qualifier' | 'item'>

/** What a `name` or a `description` is of: the thing before it in the key (`variantTitle`), or else its record. */
export function identityFor({ qualifier, outline }: QualifiedField): Identity {
  const words = qualifier.filter((word) => !isVariety(word))
  if (words.length === 0) return identityOf(outline)
  // Nothing tells which sense `zoneName` has, unless it is that of its record.
  const subject = subjectNamed(words)
  const isSure = !isAmbiguous(words.at(-1)) || scopesOf(outline).includes(subject as Subject)
  return { subject: isSure ? subject : undefined, words, isNamed: true }
}

export function subjectOf(field: QualifiedField): Subject | undefined {
  return identityFor(field).subject
}

/** A test for fields of a record, or of a thing named in the key, that is one of these. */
export function isOf(...subjects: Subject[]): (field: Field) => boolean {
  return (field) => subjects.includes(subjectOf(field) as Subject)
}

const isAddressee = anyOf('address billing shipping delivery from to')

/** Whether a `name` is a person's. With nothing at all to go by, it is. */
export function namesPerson({ subject, words, isNamed }: Identity, outline: Outline, prefix = ''): boolean {
  if (subject === 'person' || isAddressee(words.at(-1))) return true
  if (subject === undefined && words.length === 0) return true
  // A booking form's `name`, beside its `email`, is the guest's.
  const isOpen =
    subject === undefined ||
    (!isNamed && /^(event|stay|message|comment|review|article|task|place|product|thing)$/.test(subject))
  return isOpen && outline.find('email emailaddress firstname lastname birthdate', prefix) !== undefined
}
