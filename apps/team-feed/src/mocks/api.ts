import { mockApi } from '@mocksmith/backend'
import { contract } from '../contract'
import { dataUrlOf } from './data-url'

export const api = mockApi(contract, {
  base: '/api',
  images: 'inline',
  tables: {
    users: { rows: [{ name: 'Ada Okafor', email: 'ada@example.com' }] },
    posts: { count: 45 },
  },
  routes: {
    'POST /posts': async ({ body, db, next }) => {
      const { id } = await (await next()).json()
      return db.posts.update(id, { photoUrl: body.photo ? await dataUrlOf(body.photo) : null })
    },
  },
  scenarios: {
    empty: ({ db }) => db.posts.clear(),
    slow: ({ api }) => api.delay('GET /posts', 3000),
    failing: ({ api }) => api.fail('GET /posts', { status: 503, times: 1 }),
    offline: ({ api }) => api.fail('* /posts*', { network: true }),
  },
})
