import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { defineFactory, mock } from '../../src'
import { majors, range } from '../support'

describe.each(majors)('a seed gives the same whatever was mocked before, on $name', ({ z }) => {
  const family = () => {
    const node = () => z.object({ v: z.number(), kids: z.array(z.lazy(node)) })
    const Tree = node()
    const Root = z.object({ v: z.number(), kids: z.array(Tree) })
    const Later = z.object({ v: z.number(), kids: z.array(z.lazy(() => Root)) })
    return [Tree, Root, Later, z.object({ a: Tree, b: Later.optional() })]
  }

  test.each(range(4))('schema %i of a family that builds a new schema at each level', (i) => {
    const cold = mock(family()[i], undefined, { seed: 1 })
    for (const order of [range(4), range(4).toReversed()]) {
      const schemas = family()
      for (const j of order) mock(schemas[j], undefined, { seed: 99 + j })
      expect(mock(schemas[i], undefined, { seed: 1 })).toEqual(cold)
    }
  })

  test('look-alike objects nested deeply enough to be taken for a recursion', () => {
    const nested = (inner, count) => range(count).reduce((next) => z.object({ next: next.optional() }), inner)
    const [cold, warm] = [nested(z.string(), 15), nested(z.string(), 15)]
    mock(warm)
    expect(mock(nested(warm, 15), {}, { seed: 1 })).toEqual(mock(nested(cold, 15), {}, { seed: 1 }))
  })

  test('defineFactory reads neither the schema nor the defaults until the first build', () => {
    const imports = {}
    const Post = z.object({ author: z.lazy(() => imports.Author) })
    const posts = defineFactory(Post, {
      defaults: {
        get author() {
          return imports.authors.with('ada')
        },
      },
    }).extend({ defaults: {} })
    imports.Author = z.object({ name: z.string() })
    imports.authors = defineFactory(imports.Author, { traits: { ada: { name: 'Ada' } } })
    expect(posts.build()).toEqual({ author: { name: 'Ada' } })
  })
})

test('defineFactory leaves a schema with a getter working, as in a circular import', () => {
  const imports = {}
  const Post = z4.object({
    get author() {
      return imports.Author
    },
  })
  defineFactory(Post)
  imports.Author = z4.object({ name: z4.string() })
  expect(Post.safeParse({ author: { name: 'a' } }).success).toBe(true)
})
