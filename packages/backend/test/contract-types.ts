// Compiled by `tsc`, and never run.
import { list } from '@mocksmith/core'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import {
  defineContract,
  describeApi,
  fromOpenApi,
  mockApi,
  mockDb,
  type ApiOptions,
  type MockApi,
  type RouteHandler,
} from '../src'

const Note = z.object({ slug: z.string(), title: z.string(), cents: z.string().transform(Number) })
const Member = z3.object({ id: z3.number(), name: z3.string() })
const contract = defineContract({
  'GET /teams/:teamId/notes': {
    params: z.object({ teamId: z.int() }),
    query: z.object({ limit: z.int().default(20), cursor: z.string().optional() }),
    response: z.object({ data: z.array(Note), total: z.int() }),
  },
  'POST /teams/:teamId/notes': {
    headers: z.object({ 'x-trace': z.string() }),
    body: z.object({ note: Note.omit({ slug: true }) }),
    responses: { 201: z.object({ note: Note }), 422: z.object({ message: z.string() }) },
    auth: true,
  },
  'GET /teams/:teamId/notes/:slug': z.object({ note: Note }),
  'DELETE /teams/:teamId/notes/:slug': { responses: { 204: null } },
  'GET /members/{id}': Member,
  'PUT /members/{id}': { body: v.object({ name: v.string() }), response: Member },
  'GET /files/:name.:kind': { response: { type: 'text/csv' } },
  'POST /jobs/:id:cancel': Member,
})

const api = mockApi(contract, {
  seed: 1,
  tables: { notes: { count: 5, rows: [{ title: 'Hi' }] } },
  auth: ({ request, db }) => db.members.get(request.headers.get('authorization')),
  scenarios: { empty: ({ db, api }) => [db.notes.clear(), api.delay('* *', 5)] },
  routes: {
    'GET /teams/:teamId/notes': ({ params, query, user }) => {
      expectTypeOf(params).toEqualTypeOf<{ readonly teamId: number }>()
      expectTypeOf(query).toEqualTypeOf<{ limit: number; cursor?: string | undefined }>()
      expectTypeOf(user?.name).toEqualTypeOf<string | undefined>()
      return { data: list(query.limit, { title: 'Same' }) }
    },
    'POST /teams/:teamId/notes': async ({ params, body, headers, user, next }) => {
      expectTypeOf(params).toEqualTypeOf<{ readonly teamId: string }>()
      expectTypeOf(body).toEqualTypeOf<{ note: { title: string; cents: number } }>()
      expectTypeOf(headers).toEqualTypeOf<{ 'x-trace': string }>()
      expectTypeOf(user.name).toEqualTypeOf<string>()
      return body.note.cents > 5 ? next() : { note: { cents: '5' } }
    },
    'DELETE /teams/:teamId/notes/:slug': ({ params, db }) => db.notes.delete(params.slug),
    'GET /members/{id}': ({ params, db }) => db.members.get(params.id),
    'PUT /members/{id}': ({ body }) => ({ name: body.name.toUpperCase() }),
    'GET /files/:name.:kind': ({ params }) => `${params.name},${params.kind}`,
    'POST /jobs/:id:cancel': ({ params }) =>
      void expectTypeOf(params).toEqualTypeOf<{ readonly id: string }>(),
    'GET /own/:word': ({ params, body }) => [params.word.length, expectTypeOf(body).toBeUnknown()],
    '* *': ({ user, next }) => (user ? next() : new Response(null, { status: 401 })),
  },
})
expectTypeOf(api.db.notes.all()[0]?.cents).toEqualTypeOf<number | undefined>()
expectTypeOf(api.fork().db.members.update(1, {}).name).toEqualTypeOf<string>()
expectTypeOf(api).toExtend<MockApi>()
describeApi(api)

// @ts-expect-error no such parameter
mockApi(contract, { routes: { 'GET /members/{id}': ({ params }) => ({ name: params.name }) } })
// @ts-expect-error no such parameter
mockApi(contract, { routes: { 'GET /teams/:teamId/notes': ({ query }) => ({ total: query.page }) } })
// @ts-expect-error no such field in the body
mockApi(contract, { routes: { 'PUT /members/{id}': ({ body }) => ({ name: body.nmae }) } })
// @ts-expect-error the name is text
mockApi(contract, { routes: { 'GET /members/{id}': () => ({ name: 1 }) } })
// @ts-expect-error no such field in the answer
mockApi(contract, { routes: { 'GET /members/{id}': async () => ({ nmae: 'a' }) } })
// @ts-expect-error a result states the input
mockApi(contract, { routes: { 'POST /teams/:teamId/notes': () => ({ note: { cents: 5 } }) } })
// @ts-expect-error a db's option
mockApi(contract, { expose: ['notes'] })
// @ts-expect-error a route starts with its method
defineContract({ '/notes': Note })

// A document has no types, so its tables have any name.
mockApi(fromOpenApi({}), {
  routes: { 'GET /pets/{id}': ({ params, db }) => db.pets?.get(params.id) },
})

const db = mockDb({ members: Member })
mockApi(db, {
  expose: ['members'],
  auth: ({ db }) => db.members.get(1),
  routes: {
    'GET /me.:kind': ({ db, user, params }) => {
      expectTypeOf(db.members.all()).toEqualTypeOf<z3.output<typeof Member>[]>()
      expectTypeOf(user).toEqualTypeOf<z3.output<typeof Member> | undefined>()
      return params.kind
    },
  },
})
declare const plain: ApiOptions
declare const handler: RouteHandler<'id'>
mockApi(db, plain)
mockApi(db, {
  routes: { 'GET /a/:id': handler, 'GET /b/:from-:to': ({ params }) => params.from + params.to },
})
