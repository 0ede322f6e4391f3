import { lazy } from '../../base/lazy'
import { AMBIGUOUS_NOUNS, BROADER, NOUNS_WITHIN, SUBJECTS, type Subject } from '../data/subjects'
import { asOne, remembering } from './words'

const ALL = Object.keys(SUBJECTS) as Subject[]

// A first mock asks for too few nouns to be worth an index.
const nounLists = lazy(() => ALL.map((subject) => `,${SUBJECTS[subject].replaceAll(' ', '')},`))
const byNoun = remembering((noun) =>
  noun === '' ? [] : ALL.filter((_, i) => nounLists()[i]?.includes(`,${noun},`)),
)

/** The subjects that some words may name: all of them, as in `pull request`, or else the last. The likeliest is last. */
export function subjectsNamed(words: readonly string[]): readonly Subject[] {
  return byNoun(asOne(words.slice(namesAsPair(words) ? -2 : -1)).join(''))
}

/** Whether the last two words name a subject together, as `bank account` does. */
export function namesAsPair(words: readonly string[]): boolean {
  return words.length > 1 && byNoun(asOne(words.slice(-2)).join('')).length > 0
}

/** The likeliest subject that some words name. */
export function subjectNamed(words: readonly string[]): Subject | undefined {
  return subjectsNamed(words).at(-1)
}

/** The subject that a noun names only inside a record of this setting. */
export function subjectWithin(setting: Subject | undefined, noun: string): Subject | undefined {
  const nouns = Object.entries((setting && NOUNS_WITHIN[setting]) ?? {})
  return nouns.find(([, list]) => list.split(' ').includes(noun))?.[0] as Subject | undefined
}

/** Whether a noun has several meanings. */
export const isAmbiguous = (noun = ''): boolean => ` ${AMBIGUOUS_NOUNS} `.includes(` ${noun} `)

/** Whether a subject is one of these, or a kind of one. */
export function isA(subject: Subject | undefined, ...kinds: Subject[]): boolean {
  return subject !== undefined && kinds.some((kind) => kind === subject || kind === BROADER[subject])
}

/** What `read` finds for a subject, or else for the one that it is a kind of. */
export function inherited<T>(
  subject: Subject | undefined,
  read: (subject: Subject) => T | undefined,
): T | undefined {
  return subject && (read(subject) ?? inherited(BROADER[subject], read))
}
