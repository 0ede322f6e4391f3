import { lazy } from '../base/lazy'
import { AMBIGUOUS_NOUNS, RARE_SUBJECTS, SUBJECTS, type Subject } from './data/subjects'
import { anyOf, remembering, singular, wordsOf } from './key-words'
import { isWrapper, type Outline, perOutline } from './outline'

const ALL = Object.keys(SUBJECTS) as Subject[]
const [STRONG, WEAK] = [3, 1]
/** A booking or an invoice that names its customer is not that customer. */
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

/** Finds the subjects that list a phrase in one column. A first mock asks for too few to be worth an index. */
function listing(spaced: (row: (typeof SUBJECTS)[Subject]) => string): (phrase: string) => Subject[] {
  const lists = lazy(() => ALL.map((subject) => ` ${spaced(SUBJECTS[subject])} `))
  return remembering((phrase) => {
    const [all, sought] = [lists(), ` ${phrase} `]
    return phrase === '' ? [] : ALL.filter((_, i) => all[i]?.includes(sought))
  })
}

const byNoun = listing(([nouns]) => nouns.replaceAll(' ', '').replaceAll(',', ' '))
const byStrongClue = listing(([, strong]) => strong)
const byHint = listing(([nouns, , weak]) => (nouns === '' ? '' : weak))

/** The subjects that some words may name: all of them, as in `pull request`, or else the last. The likeliest is last. */
export function subjectsNamed(words: readonly string[]): readonly Subject[] {
  const byBoth = words.length > 1 ? byNoun(singular(words.slice(-2).join(''))) : []
  return byBoth.length > 0 ? byBoth : byNoun(singular(words.at(-1) ?? ''))
}

/** The likeliest subject that some words name. */
export function subjectNamed(words: readonly string[]): Subject | undefined {
  return subjectsNamed(words).at(-1)
}

export const isAmbiguous = anyOf(AMBIGUOUS_NOUNS)
const isRare = anyOf(RARE_SUBJECTS)
const hintsAtThing = anyOf(SUBJECTS.thing[2])

/** Words that a clue may stand among: `isDraft`, `assigneeId` and `stargazers_count` are `draft`, `assignee` and `stargazer`. */
const isPadding = anyOf('is has num total count id ids on cents ms seconds minutes unix list url')
/** Objects that only group some fields of the record above. */
export const isGrouping = anyOf(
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

/** The subjects that one key suggests, each with its weight. */
function votesOf(words: readonly string[], phrase: string): [Subject, number][] {
  const [first = '', last] = [words[0], words.at(-1)]
  const votesFor = (clue: string, strong: number): [Subject, number][] => [
    ...byStrongClue(clue).map((subject): [Subject, number] => [subject, strong]),
    ...byHint(clue).map((subject): [Subject, number] => [subject, WEAK]),
  ]
  // Many things have a `completedAt` or a `pipelineId`, but only a task has a `completed` and a run a `pipeline`.
  let votes = votesFor(phrase, last === 'id' ? WEAK : STRONG)
  if (votes.length === 0 && last === 'at') votes = votesFor(phrase.slice(0, -2), WEAK)
  if (votes.length > 0 || words.length < 2 || isPadding(last)) return votes
  // `courseState` and `courseImage` are fields of a course.
  const own = byNoun(first).at(-1)
  return own && !isEverywhere(own) && !isAmbiguous(first) ? [[own, WEAK]] : []
}

/** How strongly an object's keys suggest each subject. */
export const scoresOf = perOutline((outline): ReadonlyMap<Subject, number> => {
  const scores = new Map<Subject, number>()
  const counted = new Set<string>()
  for (const words of keyWordsOf(outline)) {
    const phrase = singular(words.filter((word) => !isPadding(word)).join(''))
    for (const [subject, weight] of counted.has(phrase) ? [] : votesOf(words, phrase))
      scores.set(subject, (scores.get(subject) ?? 0) + weight)
    counted.add(phrase)
  }
  for (const [subject, score] of scores) if (score < STRONG && isRare(subject)) scores.set(subject, WEAK)
  if (NAMING_PEOPLE.some((subject) => (scores.get(subject) ?? 0) > STRONG + WEAK)) scores.delete('person')
  // Many things are published and tagged, but an article has a title rather than a name.
  if (outline.find('name') && !outline.find('title')) scores.delete('article')
  return scores
})

/** The subject that an object's fields suggest most. One hint is enough for a person, and two for the rest. */
export function suggestedSubject(outline: Outline, needsStrong: boolean): Subject | undefined {
  const scores = scoresOf(outline)
  const best = Math.max(needsStrong ? STRONG : 2 * WEAK, ...scores.values())
  const found = ALL.find((subject) => scores.get(subject) === best)
  if (found || needsStrong) return found
  const things = outline.fieldsWhere(({ words }) => words.some(hintsAtThing)).length
  if ((scores.get('person') ?? 0) >= Math.max(1, things)) return 'person'
  return scores.size + things > 0 ? 'thing' : undefined
}
