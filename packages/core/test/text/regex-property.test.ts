import fc from 'fast-check'
import { expect, test } from 'vitest'
import { majors } from '../support'
import { isSolved } from './support'

const CASES = 200
const escape = (text) => text.replace(/[$.+]/g, '\\$&')
const CLASSES = ['.', '\\w', '\\W', '\\d', '\\D', '\\S', '[a-f]', '[A-Z]', '[^a-c]', '[\\d_.-]', '[^\\s@]']

/** A regex that matches `text`, shaped by the numbers that `next` hands out. */
function around(text: string, next: (count: number) => number, depth = 0): string {
  const inner = (part) => around(part, next, depth + 1)
  if (text.length > 1 && depth < 4 && next(4) > 0) {
    const cut = 1 + next(text.length - 1)
    const [head, tail] = [text.slice(0, cut), text.slice(cut)]
    const isBoundary = /\w/.test(head.at(-1)) !== /\w/.test(tail[0])
    const between = [
      isBoundary ? '\\b' : '\\B',
      `(?=${inner(tail.slice(0, 2))})`,
      `(?<=${inner(head.slice(-2))})`,
      `(?=.*${escape(tail.at(-1))})`,
      tail.includes('aa') ? '' : '(?!.*aa)',
      /[a-z]$/.test(head) ? '' : '(?<![a-z])',
      '(?:zz)?',
    ]
    const joined = inner(head) + (between[next(14)] ?? '') + inner(tail)
    return [`(?:${joined}|q\\d)`, `(?:${joined})+`, `(?:${joined})?`][next(10)] ?? joined
  }
  const fitting = CLASSES.filter((set) => new RegExp(`^${set}+$`).test(text))
  const counts = [`{${text.length}}`, `{${text.length},}`, `{1,${text.length + 2}}`, '+', '*', '+?']
  return next(4) === 0 ? escape(text) : fitting[next(fitting.length)] + counts[next(counts.length)]
}

const cases = fc.sample(
  fc.record({
    body: fc.string({ unit: fc.constantFrom(...'abcxyzABZ0179_-.@ $'), minLength: 1, maxLength: 10 }),
    echo: fc.constantFrom('', '', '', 'b', '7'),
    choices: fc.noBias(fc.array(fc.nat(), { minLength: 97, maxLength: 97 })),
    flags: fc.constantFrom('', '', 'm', 's', 'u', 'g', 'y'),
  }),
  { seed: 1, numRuns: CASES },
)

test.each(majors)('on $name, random regexes give valid text or a MockError, and 98% are solved', ({ z }) => {
  const solved = cases.filter(({ body, echo, choices, flags }, seed) => {
    let used = 0
    const next = (count) => choices[used++ % choices.length] % count
    const known = echo + body + echo
    const regex = () => {
      const source = echo ? `(\\w)${around(body, next)}\\1` : around(body, next)
      return new RegExp((next(4) ? '^' : '') + source + (next(4) ? '$' : ''), flags)
    }
    let schema = z.string().regex(regex())
    if (next(3) === 0) schema = schema.regex(regex())
    if (next(2) === 0) schema = schema.min(known.length).max(known.length + next(3))
    if (next(4) === 0) schema = schema.endsWith(known.slice(-2))
    expect(schema.safeParse(known).success).toBe(true)
    return isSolved(schema, seed)
  })
  expect(solved.length).toBeGreaterThanOrEqual(CASES * 0.98)
})
