import type { TextRules } from '../../read/rules'
import { drawFile } from '../../scalar/instances'
import { isDate, isPlain } from '../../values/plain'
import { interleave, offer, takesText, textWith, withKey, withSize } from '../moves'
import type { Move, Problem } from '../problem'
import { tidy } from '../quantities'
import type { Slot } from '../slot'

const MIXTURES = 60
const MAX_FILE = 20_000_000
const MIME_TYPES = ['image/png', 'image/jpeg', 'application/pdf', 'text/csv', 'application/json', 'video/mp4']
/** The letters of a format such as YYYY-MM-DD, and what each stands for. */
const MASKS: Record<string, string> = { YYYY: '2025', YY: '29', MM: '06', DD: '15', HH: '14', SS: '30' }

/** Offers the strings, numbers and patterns found in a check's message, description or function text. */
export function literals(problem: Problem): Iterable<Move> {
  const { slots } = problem
  return interleave([
    ...slots
      .filter(takesText)
      .flatMap((slot) => [
        offer(problem, slot, patterned(problem, slot)),
        offer(problem, slot, quoted(problem, slot)),
      ]),
    ...slots.map((slot) => offer(problem, slot, numbered(problem, slot))),
    ...slots.map((slot) => offer(problem, slot, structured(problem, slot))),
  ])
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
    yield mixed(
      i < 4 ? hints : random.shuffle(hints).filter(() => random.chance(0.7)),
      min > 0 ? { min, max: min } : {},
    )
  }
}

function* quoted(problem: Problem, slot: Slot): Iterable<unknown> {
  const { literals: found, prefixes, suffixes, numbers } = problem.clues
  const own = typeof slot.value === 'string' ? slot.value : ''
  const word = own.toLowerCase().match(/[a-z]{3,}/)?.[0] ?? 'sample'
  yield* prefixes.flatMap((prefix) => [
    prefix + word,
    prefix + own,
    ...suffixes.map((suffix) => prefix + word + suffix),
  ])
  yield* suffixes.flatMap((suffix) => [word + suffix, own + suffix])
  yield* found
  yield* found.filter((text) => /^\/\w/.test(text)).map((path) => `https://example.com${path}`)
  yield* found.map((text) => text.toLowerCase())

  for (const text of found) {
    const filled = text
      .replace(/YYYY|YY|MM|DD|HH|SS/gi, (mask) => MASKS[mask.toUpperCase()] as string)
      .replace(/[X#N9]/g, '4')
    if (filled !== text) yield filled
    if (/^[\w.-]+\.[a-z]{2,}$/.test(text))
      yield* [`https://${text}/${word}`, `${word}@${text}`, `https://${word}.${text}`]
    if (/^\w+:(\/\/)?$/.test(text)) yield `${text.replace('//', '')}//example.com/${word}`
    yield* [text + word, word + text, `${own} ${text}`, `${word}.${text}`, `https://example.com/${text}`]
    if (text.length > 2) continue
    for (const parts of [2, 3, ...numbers.filter((count) => count > 3 && count < 30)])
      yield* [word, '1'].map((part) => Array.from({ length: parts }, () => part).join(text))
  }
}

function* numbered(problem: Problem, slot: Slot): Iterable<unknown> {
  const { numbers, literals: found } = problem.clues
  const { value, core } = slot
  const middles = numbers.flatMap((a, i) => numbers.slice(i + 1, i + 3).map((b) => tidy((a + b) / 2)))
  const near = [
    ...numbers,
    ...middles,
    ...numbers.flatMap((number) => [number + 1, number - 1, number * 2, -number]),
  ]
  if (core.is('number') || core.is('any')) yield* near
  if (core.is('bigint')) yield* near.filter(Number.isInteger).map(BigInt)
  if (isDate(value)) {
    yield* near.filter((year) => year > 1000 && year < 3000).map((year) => new Date(Date.UTC(year, 5, 15)))
    const stated = found
      .filter((text) => /^\d{4}-\d\d-\d\d/.test(text))
      .map((text) => Date.parse(text.slice(0, 10)))
    yield* stated.flatMap((time) => [1, 0, -1].map((days) => new Date(time + days * 86_400_000)))
  }
  for (const number of core.is('number') || core.is('choice') ? [] : near) {
    yield withSize(problem, slot, number)
    if (takesText(slot)) yield String(number)
    if (!takesText(slot) || !Number.isInteger(number) || number < 1 || number > 1000) continue
    yield Array.from({ length: number }, (_, i) => problem.random.int(i === 0 ? 1 : 0, 9)).join('')
    if (core.is('string'))
      yield Array.from({ length: number }, (_, i) => String(value).split(' ')[i] ?? 'word').join(' ')
  }
}

/** Lists that hold a literal, records and objects with a named key, and files of a named type. */
function* structured(problem: Problem, slot: Slot): Iterable<unknown> {
  const { literals: found, properties, numbers } = problem.clues
  const { value, core } = slot
  if (Array.isArray(value)) for (const text of [...found, ...numbers]) yield [text, ...value.slice(1)]
  const names = [...properties, ...found]
  if (isPlain(value)) for (const key of names) yield withKey(problem, slot, key)
  if (core.is('any'))
    for (const part of ['sample', 1, true]) yield Object.fromEntries(names.map((key) => [key, part]))
  if (!core.is('file') && Object.prototype.toString.call(value) !== '[object File]') return
  const sizes = [1, ...numbers.filter((size) => size > 1 && size < MAX_FILE && Number.isInteger(size))]
  const types = [...found.filter((text) => /^\w+\/[\w.+-]+$/.test(text)), ...MIME_TYPES]
  for (const min of sizes) {
    for (const type of min > 1 ? types.slice(0, 1) : types)
      yield drawFile(problem.random, { min, max: Infinity }, type, problem.refDate)
  }
}
