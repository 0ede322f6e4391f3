import { lazy } from '../base/lazy'
import { AMBIGUOUS_NOUNS, SUBJECTS, type Subject } from './data/subjects'
import { phrasesIn } from './description'
import type { Field } from './guesser'
import { anyOf, byPhrase, singular } from './key-words'
import { type Outline, perOutline } from './outline'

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

const subjectByNoun = byPhrase<Subject>(() => ALL.map((subject) => ({ [SUBJECTS[subject][0]]: subject })))

/** The subject that some words name: all of them, as in `pull request`, or else the last. */
export function subjectNamed(words: readonly string[]): Subject | undefined {
  return words.length === 0
    ? undefined
    : (subjectByNoun(singular(words.slice(-2).join(''))) ?? subjectByNoun(singular(words.at(-1) as string)))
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

const isAmbiguous = anyOf(AMBIGUOUS_NOUNS)
const hintsAtThing = anyOf(SUBJECTS.thing[2])

/** Words that a clue may stand among: `isDraft`, `assigneeId` and `stargazers_count` are `draft`, `assignee` and `stargazer`. */
const isPadding = anyOf('is has num total count id ids on cents ms seconds minutes unix list url')

/** How strongly an object's keys suggest each subject. */
const scoresOf = perOutline((outline) => {
  const fields = outline.fieldsWhere(() => true)
  const scores = new Map<Subject, number>()
  const counted = new Set<string>()
  for (const { words } of fields) {
    const phrase = singular(words.filter((word) => !isPadding(word)).join(''))
    const exact = clues().get(phrase)
    // Many things have a `completedAt`, and only a task has a `completed`.
    const votes = exact ?? (words.at(-1) === 'at' ? clues().get(phrase.slice(0, -2)) : undefined)
    for (const [subject, weight] of counted.has(phrase) ? [] : (votes ?? []))
      scores.set(subject, (scores.get(subject) ?? 0) + (exact ? weight : WEAK))
    counted.add(phrase)
  }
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
const isRole = anyOf(
  'item line parent child children source target current previous next related detail info setting config metadata spec',
)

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

/** What an object is: by its key, by its schema's title or description, or else by its fields. */
export const identityOf = perOutline((outline): Identity => {
  const { nounWords, noun } = outline
  const names = [isRole(noun) && nounWords.length === 1 ? [] : nounWords, wordsInTitle(outline.about)]
  for (const words of names) {
    const subject = subjectNamed(words)
    const isSure = subject && (words.length > 1 || !isAmbiguous(words[0]) || scoresOf(outline).has(subject))
    if (isSure) return { subject, words, isNamed: true }
  }
  const named = names.find((words) => words.length > 0)
  const suggested = suggestedSubject(outline, named !== undefined)
  const subject = suggested ?? (noun === 'item' || noun === 'line' ? 'product' : undefined)
  if (named) return { subject, words: named, isNamed: true }
  if (subject && subject !== 'thing')
    return { subject, words: SUBJECTS[subject][0].split(',', 1), isNamed: false }
  const words = wordsInOwnId(outline)
  const owned = subjectNamed(words)
  // Beside a `description`, a `userId` says whose the thing is.
  if (words.length === 0 || (subject && owned)) return { subject, words: [], isNamed: false }
  return { subject: owned, words, isNamed: false }
})

/** Words that tell which of a record's names or texts is meant, not whose. */
export const isVariety = anyOf(
  'display legal short long full original internal public friendly official local localized default new old ' +
    'meta seo og plain raw normalized common formatted primary secondary alternative given real english native fancy html',
)

/** What a `name` or a `description` is of: the thing before it in the key (`variantTitle`), or else its record. */
export function identityFor({ qualifier, outline }: Field): Identity {
  const words = qualifier.filter((word) => !isVariety(word))
  return words.length > 0 ? { subject: subjectNamed(words), words, isNamed: true } : identityOf(outline)
}

export function subjectOf(field: Field): Subject | undefined {
  return identityFor(field).subject
}

/** A test for fields of a record, or of a thing named in the key, that is one of these. */
export function isOf(...subjects: Subject[]): (field: Field) => boolean {
  return (field) => subjects.includes(subjectOf(field) as Subject)
}

const isAddressee = anyOf('address billing shipping delivery account from to')

/** Whether a `name` is a person's. With nothing at all to go by, it is. */
export function namesPerson({ subject, words, isNamed }: Identity, outline: Outline, prefix = ''): boolean {
  if (subject === 'person' || isAddressee(words.at(-1))) return true
  if (subject === undefined && words.length === 0) return true
  // A booking form's `name`, beside its `email`, is the guest's.
  const isOpen =
    subject === undefined ||
    (!isNamed && /^(event|message|comment|review|article|task|place|product|thing)$/.test(subject))
  return isOpen && outline.find('email emailaddress firstname lastname birthdate', prefix) !== undefined
}
