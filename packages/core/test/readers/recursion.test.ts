import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock } from '../../src'
import { acrossSeeds, failure, majors, objectsIn, range } from '../support'

const lengthOf = (chain) => (chain ? 1 + lengthOf(chain.next) : 0)

describe.each(majors)('recursion on $name', ({ z }) => {
  const Chain = z.object({ next: z.lazy(() => Chain).optional() })
  const freshChain = () => z.object({ next: z.lazy(freshChain).optional() })

  test.each([
    ['one schema', Chain],
    ['a fresh schema at each level', freshChain()],
  ])('maxDepth sets how deep %s goes', (_, schema) => {
    const [one, three, five] = [1, 3, 5].map((maxDepth) => lengthOf(mock(schema, undefined, { maxDepth })))
    expect(one).toBeLessThanOrEqual(3)
    expect([three, five]).toEqual([one + 2, one + 4])
  })

  test('an override goes deeper than maxDepth', () => {
    const deep = range(20).reduce((next) => ({ next }), { next: undefined })
    expect(lengthOf(mock(Chain, deep))).toBe(21)
  })

  test('the shortest exit is taken, however far down the union it is', () => {
    const Term = z.lazy(() =>
      z.union([z.tuple([Term, Term]), z.object({ not: Term }), z.array(Term).min(1), z.literal('leaf')]),
    )
    for (const term of acrossSeeds((options) => mock(Term, undefined, { ...options, maxDepth: 0 })))
      expect(objectsIn(term).size).toBeLessThanOrEqual(1)
  })

  test('a node with many recursive fields stays small', () => {
    const Wide = z.lazy(() => z.object(Object.fromEntries(range(30).map((i) => [`f${i}`, z.array(Wide)]))))
    const { size } = objectsIn(mock(Wide, undefined, { seed: 1 }))
    expect(size).toBeGreaterThan(30)
    expect(size).toBeLessThan(20_000)
  })

  test('recursion with no exit is refused', () => {
    const Endless = z.object({ next: z.lazy(() => Endless) })
    const freshEndless = () => z.object({ next: z.lazy(freshEndless) })
    expect(failure(() => mock(Endless)).code).toBe('endless-recursion')
    expect(['endless-recursion', 'limit']).toContain(failure(() => mock(freshEndless())).code)
  })
})

test('a getter may build a fresh schema at each level', () => {
  const chain = () =>
    z4.object({
      get next() {
        return chain().optional()
      },
    })
  const length = lengthOf(mock(chain()))
  expect(length).toBeGreaterThan(1)
  expect(length).toBeLessThanOrEqual(6)
})

describe.each(majors)('a recursive optional in most objects, on $name', ({ z }) => {
  const Note = z.lazy(() => z.object({ url: z.string(), text: z.string(), notes: z.array(Note).optional() }))
  const noted = (shape) => z.object({ ...shape, notes: z.array(Note).optional() })
  const Period = noted({ start: z.date() })
  const Person = noted({
    names: z.array(noted({ family: z.string(), period: Period.optional() })),
    address: noted({ city: z.string(), period: Period.optional() }).optional(),
  })
  const timesNoted = (value) => JSON.stringify(value).split('"notes"').length - 1

  test('is shown once, at the top, and the rest is made in full', () => {
    for (const person of acrossSeeds((options) => mock(Person, undefined, options), 5)) {
      expect([person.notes.length, timesNoted(person)]).toEqual([1, 1])
      expect(person.address.period.start).toBeInstanceOf(Date)
    }
  })

  test('is made wherever an override asks for it', () => {
    expect(mock(Person, { address: { notes: [{}, {}] } }).address.notes).toHaveLength(2)
  })

  test('is not cut short where few objects have it', () => {
    expect(mock(noted({ period: Period })).period.notes[0].notes.length).toBeGreaterThan(0)
  })
})
