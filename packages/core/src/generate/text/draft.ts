import type { Random } from '../../base/random/random'
import { aroundFormat, aroundWords, piecesOf, type Pieces } from './compose'
import { inCase, type Constraints } from './constraints'
import { sampleWithDemands } from './regex/demands'
import { pickBranch, sample } from './regex/sample'
import type { Branch } from './regex/tree'
import { MAX_TEXT_LENGTH, wantsDistinct } from './words'

/**
 * A natural guess at the text, which may break a rule. Attempts take turns at which format or
 * regex leads, and the other rules are worked in around it.
 */
export function draft(
  random: Random,
  constraints: Constraints,
  refDate: number,
  attempt: number,
): string | undefined {
  const { rules, formats, matchers } = constraints
  const max = Math.min(rules.max, MAX_TEXT_LENGTH)
  const branches: Branch[] = []
  for (const matcher of matchers) {
    const branch = pickBranch(random, matcher.pattern(), rules.min, max)
    if (!branch) return undefined
    branches.push(branch)
  }
  const whole = branches.filter(({ atStart, atEnd }) => atStart && atEnd)
  const partial = branches.filter((branch) => !whole.includes(branch))
  const leaders = [...formats, ...whole]
  const leader = leaders[attempt % leaders.length]
  const round = Math.floor(attempt / (leaders.length || 1))
  const sampleOf = round % 4 === 3 ? sample : sampleWithDemands
  const pieces = piecesOf(rules)
  const isBare = pieces.prefix === '' && pieces.suffix === '' && pieces.infixes.length === 0

  // The leader may satisfy the other regexes as it is.
  if (!leader || round > 0) {
    const isAlone = !leader && isBare && partial.length === 1
    for (const branch of partial) {
      // Plain words already hold a letter, which is all that `/\S/` or `/[a-z]/` asks for.
      if (round === 0 && branch.body.kind === 'set' && branch.body.set.pool.style === 'lower-words') continue
      const text = sampleOf(random, branch.body, isAlone ? rules.min : 0, max)
      if (text === undefined) return undefined
      place(pieces, branch, inCase(rules, text))
    }
  }
  if (!leader) {
    if (matchers.length === 0) return aroundWords(random, rules, pieces, ' ')
    if (pieces.prefix.endsWith('://')) pieces.prefix += round % 2 ? '' : inCase(rules, 'example.com/')
    const sparing = round % 4 === 3 || (isBare && standsAlone(random, pieces, partial))
    return aroundWords(random, rules, pieces, ['', ' ', '-'][round % 3] as string, sparing)
  }
  if ('draw' in leader) return aroundFormat(random, rules, pieces, leader, refDate, round)

  const middle = round % 2 ? '' : pieces.infixes.map(({ text }) => text).join('')
  const [before, after] = round % 2 ? ['', ''] : [pieces.prefix, middle + pieces.suffix]
  const used = before.length + after.length
  const text = sampleOf(random, leader.body, rules.min - used, max - used)
  return text === undefined ? undefined : before + inCase(rules, text) + after
}

function place(pieces: Pieces, { atStart, atEnd }: Branch, text: string): void {
  if (atStart) pieces.prefix = text.length > pieces.prefix.length ? text : pieces.prefix
  else if (atEnd) pieces.suffix = text.length > pieces.suffix.length ? text : pieces.suffix
  else pieces.infixes = [...pieces.infixes, { text, position: 0 }]
}

/** `/\d{3}-\d{4}/` describes a whole value. `/^usr_/`, `/\.png$/` and `/\S/` describe part of one. */
function standsAlone(
  random: Random,
  { prefix, suffix, infixes }: Pieces,
  [branch, other]: readonly Branch[],
): boolean {
  if (other || !branch || branch.body.max <= 1) return false
  if (branch.body.kind === 'text' && (wantsDistinct(random) || infixes.length === 0)) return false
  return !/[^a-z\d]$/i.test(prefix) && !/^[^a-z\d]/i.test(suffix)
}
