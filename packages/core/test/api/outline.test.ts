import { describe, expect, test } from 'vitest'
import { outlineOf } from '../../src/adapter'
import { majors } from '../support'

describe.each(majors)('an outline on $name', ({ z }) => {
  test('starts a stateful regex afresh, and leaves it as it was', () => {
    const pattern = /^[a-z]{3}/g
    const outline = outlineOf(z.object({ code: z.string().regex(pattern) }))
    pattern.lastIndex = 2
    expect(outline.accepts({ code: 'abc' })).toBe(true)
    expect(pattern.lastIndex).toBe(2)
    expect(outline.parse({ code: '123' }).faults).toHaveLength(1)
    expect(pattern.lastIndex).toBe(2)
  })

  test('copies only the parts that the schema could change in place', () => {
    const tags = z.preprocess((list) => list.sort(), z.array(z.string()))
    const input = { tags: ['b', 'a'], extra: { note: 'kept' } }
    const output = outlineOf(z.object({ tags, extra: z.any() })).parse(input).output as typeof input
    expect(output.tags).toEqual(['a', 'b'])
    expect(input.tags).toEqual(['b', 'a'])
    expect(output.extra).toBe(input.extra)
  })

  test('gives a verdict on a value that holds itself', () => {
    const Link = z.object({
      label: z.preprocess((label) => label, z.any()),
      get next() {
        return Link.optional()
      },
    })
    const link = { label: {}, next: {} }
    link.next = link
    expect(() => outlineOf(Link).accepts(link)).not.toThrow()
  })
})
