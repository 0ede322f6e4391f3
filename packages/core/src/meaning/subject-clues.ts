import { CLUES } from './data/clues'
import type { Subject } from './data/subjects'
import { cluesIn } from './key-clues'
import { anyOf, remembering, wordsOf } from './key-words'
import { isWrapper, Outline, perOutline } from './outline'

/** Most kinds of record have these. They may tip the balance between two subjects, but suggest none. */
const isCommon = anyOf('name title status state type created updated data meta message user date time')
/** Nor do these, but they show that a record is no person. */
const hintsAtThing = anyOf(
  'description slug owner creator visibility private public archived config settings enabled version key icon start ' +
    'end default position parent workspace expires interval filters rules query code duration max limit method ' +
    'region schedule value unit color size',
)
/** Objects that only group some fields of the record above. */
export const isGrouping = anyOf(
  'detail details info setting settings config metadata spec stats statistics metrics counts contentDetails',
)

/** These are far more common in apps than among the examples that the clues come from, and get a head start. */
const isEveryday = anyOf(
  'person product order task article event message comment company review payment file',
)
const HEAD_START = 1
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
  /** How many clues gave points. One alone seldom decides, since any record may have a `city`. */
  clues: number
}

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
const cluesOf = perOutline((outline) =>
  cluesIn(
    outline
      .fieldsWhere(() => true)
      .flatMap(({ key, words, node }) => {
        const isOwn =
          node.kind === 'object' &&
          (isWrapper(key) || isGrouping(key) || /^(metrics|info)$/.test(words.at(-1) ?? ''))
        return isOwn ? node.keys.map((each) => wordsOf(String(each))) : [words]
      }),
  ),
)

/** The subjects that an object's keys suggest, the likeliest first. */
export const scoresOf = perOutline((outline): readonly Score[] => {
  const scores = new Map<Subject, Score>()
  for (const clue of cluesOf(outline)) {
    const isTelling = !isCommon(clue) && !hintsAtThing(clue)
    for (const [subject, points] of votesOf(clue)) {
      const score = scores.get(subject) ?? {
        subject,
        all: isEveryday(subject) ? HEAD_START : 0,
        telling: 0,
        clues: 0,
      }
      score.all += points
      score.clues++
      if (isTelling) score.telling += points
      scores.set(subject, score)
    }
  }
  return [...scores.values()].sort((a, b) => b.all - a.all || b.telling - a.telling)
})

/** The subject that an object's fields suggest most. A long record needs more points, since some come by chance. */
export function suggestedSubject(outline: Outline, isNamed: boolean): Subject | undefined {
  const [clues, scores] = [[...cluesOf(outline)], scoresOf(outline)]
  const [best] = scores
  const byChance = Math.max(0, clues.filter((clue) => votesOf(clue).length > 0).length - 6) / 4
  const needed = isNamed ? ENOUGH.againstName : ENOUGH.alone
  const isBorneOut = best && (best.clues > 1 || best.all > ENOUGH.againstName)
  if (isBorneOut && best.telling >= needed && best.all >= needed + BEYOND + byChance) return best.subject
  if (isNamed) return undefined
  const isThing =
    clues.some(hintsAtThing) ||
    scores.some(
      (each) =>
        each.subject !== 'person' &&
        each.telling >= (each === best && each.clues > 1 ? needed : ENOUGH.againstName),
    )
  return isThing ? 'thing' : undefined
}
