import { BASE36, characters, word } from '../../generate/text/words'
import type { TextRules } from '../../schema/rules'
import { interleave, offerEach, takesText, textWith } from '../moves'
import type { Move, Problem } from '../problem'
import type { Slot } from '../slot'

const MIXTURES = 60
const MAX_KEY = 200
const MAX_PARTS = 30
/** The letters of a format such as YYYY-MM-DD, and what each stands for. */
const MASKS: Record<string, string> = { YYYY: '2025', YY: '29', MM: '06', DD: '15', HH: '14', SS: '30' }

/** Offers the strings and patterns found in a check's message, description or function text. */
export function statedText(problem: Problem): Iterable<Move> {
  const slots = problem.slots.filter(takesText)
  return interleave(
    [quoted, patterned].map((texts) => offerEach(problem, slots, (slot) => texts(problem, slot))),
  )
}

/** Text that meets the stated rules: all of them, each alone, then mixtures, since some may be forbidden. */
function* patterned(problem: Problem, slot: Slot): Iterable<unknown> {
  const { clues, random } = problem
  const hints: Partial<TextRules>[] = [
    ...clues.patterns.map((pattern) => ({ patterns: [pattern] })),
    ...clues.prefixes.map((text) => ({ prefixes: [text] })),
    ...clues.suffixes.map((text) => ({ suffixes: [text] })),
    ...clues.infixes.map((text) => ({ infixes: [{ text, position: 0 }] })),
  ]
  const lengths = clues.numbers.filter((length) => Number.isInteger(length) && length > 1)
  const mixed = (chosen: readonly Partial<TextRules>[], length: Partial<TextRules> = {}): unknown =>
    textWith(problem, slot, {
      patterns: chosen.flatMap((hint) => hint.patterns ?? []),
      prefixes: chosen.flatMap((hint) => hint.prefixes ?? []).slice(0, 1),
      suffixes: chosen.flatMap((hint) => hint.suffixes ?? []).slice(0, 1),
      infixes: chosen.flatMap((hint) => hint.infixes ?? []),
      ...length,
    })
  if (hints.length === 0) return
  yield mixed(hints)
  for (const hint of hints) yield mixed([hint])
  for (let i = 0; i < MIXTURES; i++) {
    const min = lengths.length > 0 && i % 3 !== 2 ? random.pick(lengths) + (i % 3) : 0
    const chosen = i < 4 ? hints : random.shuffle(hints).filter(() => random.chance(0.7))
    yield mixed(chosen, min > 0 ? { min, max: min } : {})
  }
}

/** The stated affixes around a word, then each literal: alone, and as a part of something. */
function* quoted({ clues, random }: Problem, slot: Slot): Iterable<unknown> {
  const { literals, prefixes, suffixes, numbers } = clues
  const own = typeof slot.value === 'string' ? slot.value : ''
  const name = /^[a-z]{3,}(?= |$)/i.exec(own)?.[0].toLowerCase() ?? word(random)
  const counts = numbers.filter((count) => Number.isInteger(count) && count > 3 && count <= MAX_KEY)

  for (const prefix of prefixes) {
    yield prefix + name
    yield* counts.map((length) => prefix + characters(random, BASE36, length - prefix.length))
    yield* [prefix + own, ...suffixes.map((suffix) => prefix + name + suffix)]
  }
  yield* suffixes.flatMap((suffix) => [name + suffix, own.replace(/\.\w+$/, '') + suffix, own + suffix])
  yield* literals
  yield* literals.filter((text) => /^\/\w/.test(text)).map((path) => `https://example.com${path}`)
  yield* literals.map((text) => text.toLowerCase())

  for (const text of literals) {
    yield text
      .replace(/YYYY|YY|MM|DD|HH|SS/gi, (mask) => MASKS[mask.toUpperCase()] as string)
      .replace(/[X#N9]/g, '4')
    if (/^[\w.-]+\.[a-z]{2,}$/.test(text)) {
      yield* [`https://${text}/${name}`, `${name}@${text}`]
      yield* [`https://${text}/${name}/${word(random)}`, `https://${name}.${text}`]
    }
    if (/^\w+:(\/\/)?$/.test(text)) yield `${text.replace('//', '')}//example.com/${name}`
    yield* [text + name, name + text, random.int(1, 99) + text, `${own} ${text}`]
    yield* [`${name}.${text}`, `https://example.com/${text}`]
    if (text.length > 2) continue
    for (const length of [2, 3, ...counts.filter((count) => count < MAX_PARTS)]) {
      yield Array.from({ length }, () => word(random)).join(text)
      yield Array.from({ length }, (_, i) => i + 1).join(text)
    }
  }
}
