import type { Random } from '../../base/random/random'
import { SALT } from '../../run/site'
import { offerEach, takesText, textWith } from '../moves'
import type { Move, Problem } from '../problem'
import type { Slot } from '../slot'
import { TEXT_KINDS } from '../texts/kinds'
import type { TextTools } from '../texts/makers'

/** Keeps the kinds' salts clear of the others. */
const KINDS_APART = 1024

/** Offers well-known kinds of text: numeric, JSON, dates, URLs, time zones, hex, lists and more. */
export function knownText(problem: Problem): Iterable<Move> {
  const slots = problem.slots.filter(takesText)
  if (slots.length === 0) return []
  // Checks that pass by now still say what kind of text this is.
  const spoken = mentionsOfKinds(`${problem.clues.text} ${problem.first.clues.prose.toLowerCase()}`)
  return offerEach(problem, slots, (slot) => textsFor(problem, slot, spoken))
}

function mentionsOfKinds(text: string): number[] {
  return TEXT_KINDS.map(([topic]) => new Set(text.match(topic)).size)
}

/** The kinds that the field's name, the message or the code speaks of come first. */
function* textsFor(problem: Problem, slot: Slot, spoken: readonly number[]): Iterable<unknown> {
  const key = (slot.core.name.key ?? '').replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase()
  const named = mentionsOfKinds(key)
  // Each kind has a stream of its own at first, so that its samples are the same whichever kinds come before it.
  const randomFor = (kind: number): Random =>
    problem === problem.first ? slot.site.random(SALT.search + KINDS_APART * (kind + 1)) : problem.random
  const tools: Omit<TextTools, 'random'> = {
    refDate: problem.refDate,
    current: typeof slot.value === 'string' ? slot.value : 'Sample text',
    format: (name) => textWith(problem, slot, { formats: [{ name }] }),
  }
  const kinds = TEXT_KINDS.map(([, texts], i) => ({
    texts,
    i,
    score: 2 * (named[i] ?? 0) + (spoken[i] ?? 0),
  }))
  for (const { texts, i } of kinds.sort((a, b) => b.score - a.score))
    yield* texts({ ...tools, random: randomFor(i) })
}
