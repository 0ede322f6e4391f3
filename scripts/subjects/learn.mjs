// Writes core's table of clues from the records in examples.txt. It is a logistic regression whose weights are
// few, positive and whole, so that the table stays small and can be read. The result is the same on every run.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createJiti } from 'jiti'
import { ROOT } from '../lib/packages.mjs'

const CORE = join(ROOT, 'packages/core/src')
/** How many clues are kept. Each adds about 7 bytes to a browser bundle. */
const KEPT = 3200
/** A point of a clue's weight, in log odds, and the most points that one clue can give. */
const [POINT, MOST_POINTS] = [0.7, 5]
/** The share of its keys that a long record hides in each pass, so that no subject rests on one of them. */
const HIDDEN = 0.4
/** Records with this many keys or fewer are scarce among the examples, and common in apps. */
const [SHORT, SHORT_COUNTS] = [5, 3]
const [PULL_TO_ZERO, PULL_OF_SIZE] = [0.05, 0.3]

const load = (file) => createJiti(import.meta.url).import(join(CORE, file))
const [{ cluesIn }, { keyWords }, { SUBJECTS }, { Random }] = await Promise.all(
  ['meaning/read/clues', 'meaning/read/words', 'meaning/data/subjects', 'base/random/random'].map(load),
)
const subjects = Object.keys(SUBJECTS)
const random = new Random(1, 1)

function readExample(line, index) {
  const [name, ...keys] = line.split(/:? /)
  const subject = subjects.indexOf(name)
  if (subject < 0) throw new Error(`examples.txt:${index + 1}: add "${name}" to data/subjects.ts first.`)
  const isShort = keys.length <= SHORT
  return { subject, clues: [...cluesIn(keys.map(keyWords))], isShort, counts: isShort ? SHORT_COUNTS : 1 }
}

/** A vote for each clue and each subject that has it in some example. */
function votesIn(examples) {
  const votes = new Map()
  for (const { subject, clues, counts } of examples) {
    for (const clue of clues) {
      const id = `${clue} ${subject}`
      if (!votes.has(id)) votes.set(id, { clue, subject, seen: 0, weight: 0, slope: 0, mean: 0, square: 0 })
      votes.get(id).seen += counts
    }
  }
  return [...votes.values()]
}

/** Adds to each vote's `slope` how the error on one example changes with its weight. */
function addSlopes({ subject, isShort, counts }, votesByClue) {
  const cast = votesByClue.filter(() => isShort || !random.chance(HIDDEN))
  const odds = new Float64Array(subjects.length)
  for (const votes of cast) for (const vote of votes) odds[vote.subject] += vote.weight
  let all = 0
  for (let i = 0; i < odds.length; i++) all += odds[i] = Math.exp(odds[i])
  for (const votes of cast)
    for (const vote of votes)
      vote.slope += counts * (odds[vote.subject] / all - Number(vote.subject === subject))
}

/** Gradient descent, with Adam's step sizes. */
function fit(votes, examples, passes) {
  const byClue = new Map(votes.map(({ clue }) => [clue, []]))
  for (const vote of votes) byClue.get(vote.clue).push(Object.assign(vote, { mean: 0, square: 0 }))
  const ballots = examples.map(({ clues }) => clues.map((clue) => byClue.get(clue)).filter(Boolean))
  for (let pass = 1; pass <= passes; pass++) {
    for (const vote of votes) vote.slope = PULL_TO_ZERO + PULL_OF_SIZE * vote.weight
    examples.forEach((example, i) => addSlopes(example, ballots[i]))
    for (const vote of votes) {
      vote.mean = 0.9 * vote.mean + 0.1 * vote.slope
      vote.square = 0.99 * vote.square + 0.01 * vote.slope ** 2
      const step = vote.mean / (1 - 0.9 ** pass) / Math.sqrt(vote.square / (1 - 0.99 ** pass))
      const weight = vote.weight - 0.15 * (1 - (0.9 * pass) / passes) * step
      vote.weight = Math.max(0, Math.min(POINT * MOST_POINTS, weight))
    }
  }
}

function tableOf(votes) {
  const rows = subjects.flatMap((name, subject) => {
    const own = votes.filter((vote) => vote.subject === subject)
    const worth = (points) => own.filter(({ weight }) => Math.round(weight / POINT) === points)
    const groups = Array.from({ length: MOST_POINTS }, (_, i) => worth(MOST_POINTS - i))
      .map((group, i) => [MOST_POINTS - i, ...group.map(({ clue }) => clue).sort()])
      .filter((group) => group.length > 1)
    return groups.length > 0 ? [name, ...groups.flat()].join(' ') : []
  })
  return `/**
 * The words in a record's keys that suggest each subject. A row is a subject, then its clues, each after the
 * points that it gives. \`npm run learn:subjects\` writes this file, so change the examples instead.
 */
export const CLUES = \`${rows.join('\n')}\`
`
}

const examples = readFileSync(join(ROOT, 'scripts/subjects/examples.txt'), 'utf8')
  .trim()
  .split('\n')
  .map(readExample)
let votes = votesIn(examples).filter(({ seen }) => seen > 1)
fit(votes, examples, 100)
// Each cut is followed by a fit, in which the remaining clues take over from those that were dropped.
for (const kept of [2 * KEPT, 1.4 * KEPT, KEPT]) {
  const use = ({ weight, seen }) => weight * Math.min(seen, 12) ** 0.6
  votes = votes.sort((a, b) => use(b) - use(a)).slice(0, kept)
  fit(votes, examples, 60)
}
writeFileSync(join(CORE, 'meaning/data/clues.ts'), tableOf(votes))
