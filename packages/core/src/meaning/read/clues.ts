// The subject that an object's keys suggest.
import { CLUES } from '../data/clues'
import { EVERYDAY, type Subject } from '../data/subjects'
import { kept } from './kept'
import type { Keys } from './keys'
import { isA } from './subject-nouns'
import { is, isNumeral, keyWords, remembering } from './words'

/** The points that an everyday subject, or a kind of one, starts with. */
const HEAD_START = 2
/** The points that telling clues must give: to settle the sense of a noun, to suggest a subject, and to overrule a name. */
export const ENOUGH = { forNoun: 2, alone: 2, againstName: 5 }
/** The further points that all of a record's clues must give. */
const BEYOND = 2

/** How strongly an object's keys suggest one subject. */
interface Score {
  readonly subject: Subject
  all: number
  /** The points from clues that are not common to most records. */
  telling: number
  /** The clues that gave points. One alone seldom decides. */
  readonly clues: string[]
}

/** What keys say about a subject: their words, and each key as a whole. A plural stays one, since a record with `orders` is no order. */
export function cluesIn(keys: readonly (readonly string[])[]): Set<string> {
  return new Set(keys.flatMap((words) => cluesInKey(words.join(' '))))
}

const cluesInKey = remembering((spaced): readonly string[] => {
  const words = spaced.split(' ')
  // A numbered key, such as `column12`, is one of many that are named for no reason.
  const clues = words.some(isNumeral) ? [] : words.filter((word) => word !== '' && !is(word, 'anyRecord'))
  const whole = words.filter((word) => !is(word, 'padding', 'auxiliary') && !/^(id|at|url)$/.test(word))
  return clues.length > 0 && whole.length > 1 ? [...clues, whole.join('')] : clues
})

/** The points that a clue gives to each subject. A first mock asks for too few to be worth an index. */
const votesOf = remembering((clue) => {
  const votes: [Subject, number][] = []
  for (let at = CLUES.indexOf(` ${clue}`); at >= 0; at = CLUES.indexOf(` ${clue}`, at + 1)) {
    if (CLUES.charAt(at + clue.length + 1) > ' ') continue
    const row = CLUES.slice(CLUES.lastIndexOf('\n', at) + 1, at)
    votes.push([row.slice(0, row.indexOf(' ')) as Subject, Number(/\d(?=\D*$)/.exec(row))])
  }
  return votes
})

/** The clues in an object's keys, and in those of its wrappers and groupings. */
const cluesOf = kept((keys: Keys) => [
  ...cluesIn(
    keys.all.flatMap(({ key, words, type, schema }) => {
      const isOwn = type.kind === 'object' && (is(key, 'wrapper') || is(words.at(-1), 'grouping'))
      return (isOwn && schema?.heldObject?.keys.map((each) => keyWords(String(each)))) || [words]
    }),
  ),
])

/** The subjects that an object's keys suggest, the likeliest first. */
export const scoresOf = kept((keys: Keys): readonly Score[] => {
  const scores = new Map<Subject, Score>()
  for (const clue of cluesOf(keys)) {
    for (const [subject, points] of votesOf(clue)) {
      const score = scores.get(subject) ?? {
        subject,
        all: isA(subject, ...EVERYDAY) ? HEAD_START : 0,
        telling: 0,
        clues: [],
      }
      score.all += points
      score.clues.push(clue)
      if (!is(clue, 'common', 'impersonal')) score.telling += points
      scores.set(subject, score)
    }
  }
  return [...scores.values()].sort((a, b) => b.all - a.all || b.telling - a.telling)
})

/** The subject that an object's keys suggest most. A long record needs more points, since some come by chance. */
export function suggestedSubject(keys: Keys, isNamed: boolean): Subject | undefined {
  const clues = cluesOf(keys)
  const scores = scoresOf(keys)
  const [best] = scores
  const byChance = Math.max(0, clues.filter((clue) => votesOf(clue).length > 0).length - 6) / 4
  const needed = isNamed ? ENOUGH.againstName : ENOUGH.alone
  const isBorneOut = best && (best.clues.length > 1 || best.all > ENOUGH.againstName)
  if (isBorneOut && best.telling >= needed && best.all >= needed + BEYOND + byChance) return best.subject
  if (isNamed) return undefined
  const speaksOfThing = (score: Score): boolean =>
    score.subject !== 'person' &&
    score.telling >= (score === best && score.clues.length > 1 ? needed : ENOUGH.againstName)
  return clues.some((clue) => is(clue, 'impersonal')) || scores.some(speaksOfThing) ? 'thing' : undefined
}
