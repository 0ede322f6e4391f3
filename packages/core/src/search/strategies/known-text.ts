import { interleave, offer, takesText, textWith } from '../moves'
import type { Move, Problem } from '../problem'
import type { Slot } from '../slot'
import { TEXT_KINDS, type TextKind, type TextTools } from '../text-kinds'

/** Offers well-known kinds of text: numeric, JSON, dates, URLs, time zones, hex, lists and more. */
export function knownText(problem: Problem): Iterable<Move> {
  return interleave(
    problem.slots.filter(takesText).map((slot) => offer(problem, slot, textsFor(problem, slot))),
  )
}

function* textsFor(problem: Problem, slot: Slot): Iterable<unknown> {
  const key = (slot.core.name.key ?? '').replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase()
  const tools: TextTools = {
    random: problem.random,
    refDate: problem.refDate,
    current: typeof slot.value === 'string' ? slot.value : 'Sample text',
    format: (name) => textWith(problem, slot, { formats: [{ name }] }),
  }
  // The kinds that the field's name, the message or the code speaks of are tried first.
  const relevance = ([topic]: TextKind): number => {
    const hits = (text: string): number => new Set(text.match(new RegExp(topic, 'g'))).size
    return 2 * hits(key) + hits(problem.clues.text)
  }
  const ranked = TEXT_KINDS.map((kind) => ({ texts: kind[1], score: relevance(kind) })).sort(
    (a, b) => b.score - a.score,
  )
  for (const { texts } of ranked) yield* texts(tools)
}
