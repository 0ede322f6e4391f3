// Compiled by `tsc`, and never run.
import { expectTypeOf } from 'vitest'
import { z } from 'zod3'
import { fromOpenApi, fromTsRest, mockApi } from '../../src'

const Post = z.object({ id: z.number(), title: z.string() })
// In the shape that `c.router` gives. Its own types need Zod 3 under the name `zod`, which is Zod 4 here.
const contract = {
  posts: {
    rename: {
      method: 'PATCH',
      path: '/api/posts/:id',
      pathParams: Post.pick({ id: true }),
      query: z.object({ notify: z.boolean() }),
      body: Post.pick({ title: true }),
      responses: { 200: Post },
    },
  },
} as const

mockApi(fromTsRest(contract), {
  routes: {
    'PATCH /api/posts/:id': ({ params, query, body }) => {
      expectTypeOf([params.id, query.notify, body.title] as const).toEqualTypeOf<
        readonly [number, boolean, string]
      >()
      return { title: body.title }
    },
  },
})

// @ts-expect-error A title is text.
mockApi(fromTsRest(contract), { routes: { 'PATCH /api/posts/:id': () => ({ title: 1 }) } })

mockApi(fromOpenApi({}), {
  routes: {
    'GET /pets/{id}': ({ params, db }) => db.pets?.get(expectTypeOf(params.id).toEqualTypeOf<string>()),
  },
})
