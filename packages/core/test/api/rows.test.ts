import { describe, expect, test, vi } from 'vitest'
import { mockMany, mockStream } from '../../src'
import { failure, majors, take } from '../support'

describe.each(majors)('rows on $name', ({ z }) => {
  const User = z.object({
    id: z.string().uuid(),
    rank: z.number(),
    email: z.string().email(),
    tags: z.array(z.string()),
  })
  const ranked = { rank: ({ index }) => index }

  test('mockMany makes a count of different rows', () => {
    const users = mockMany(User, 20, { rank: 1 })
    expect(new Set(users.map(({ id }) => id)).size).toBe(20)
    expect(new Set(users.map(({ rank }) => rank))).toEqual(new Set([1]))
    expect(mockMany(User, 0)).toEqual([])
  })

  test('mockMany makes one row for each override, with options third', () => {
    const users = mockMany(User, [{ rank: 7 }, {}, ranked], { seed: 1 })
    const plain = mockMany(User, 3, {}, { seed: 1 })
    expect(users).toEqual([{ ...plain[0], rank: 7 }, plain[1], { ...plain[2], rank: 2 }])
    expect(mockMany(User, [])).toEqual([])
  })

  test('rows of arrays are rows, not items', () => {
    expect(mockMany(z.array(z.number()), [[1], [2, 3]])).toEqual([[1], [2, 3]])
  })

  test('a row does not depend on how many there are', () => {
    expect(mockMany(User, 50, {}, { seed: 1 }).slice(0, 5)).toEqual(mockMany(User, 5, {}, { seed: 1 }))
  })

  test('neighbouring seeds share no row', () => {
    const ids = [1, 2].flatMap((seed) => mockMany(User, 20, {}, { seed }).map(({ id }) => id))
    expect(new Set(ids).size).toBe(40)
  })

  test('two unseeded lists differ', () => {
    expect(mockMany(User, 2)).not.toEqual(mockMany(User, 2))
  })

  test('rows 500 to 599 are the same from a stream, a later stream and mockMany', () => {
    const rows = take(mockStream(User, ranked, { seed: 1 }), 600).slice(500)
    expect(rows[0].rank).toBe(500)
    expect(take(mockStream(User, ranked, { seed: 1, start: 500 }), 100)).toEqual(rows)
    expect(mockMany(User, 600, ranked, { seed: 1 }).slice(500)).toEqual(rows)
    expect(mockMany(User, 100, ranked, { seed: 1, start: 500 })).toEqual(rows)
  })

  test('a stream makes only the rows that are asked for', () => {
    const rank = vi.fn(({ index }) => index)
    const [first, second] = mockStream(User, { rank }, { start: 1e12 })
    expect([first.rank, second.rank]).toEqual([1e12, 1e12 + 1])
    expect(rank).toHaveBeenCalledTimes(2)
  })

  test('rows 2 ** 32 apart differ', () => {
    const rowAt = (start) => mockStream(User, {}, { seed: 1, start }).next().value
    expect(rowAt(2 ** 32).id).not.toBe(rowAt(0).id)
  })

  test('streams that take turns do not disturb each other', () => {
    const [a, b] = [1, 2].map((seed) => mockStream(User, {}, { seed }))
    const rows = [a, b, a, b].map((stream) => stream.next().value)
    expect([rows[0], rows[2]]).toEqual(mockMany(User, 2, {}, { seed: 1 }))
  })

  test.each([-1, 1.5, Infinity, '1'])('a start of %s is refused', (start) => {
    expect(failure(() => mockMany(User, 1, {}, { start })).code).toBe('invalid-option')
  })
})
