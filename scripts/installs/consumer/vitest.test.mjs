import { mock } from '@mocksmith/jest/vitest'
import { expect, test } from 'vitest'
import { z } from 'zod'

test('a mock contains its overrides', () => {
  const Post = z.object({ title: z.string(), draft: z.boolean() })
  expect(mock(Post, { draft: true })).toMatchMock(Post, { draft: true })
})
