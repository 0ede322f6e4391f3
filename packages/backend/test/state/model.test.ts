// Random requests, forks and restores through a contract, checked against a plain model of its rows.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { MAJORS } from '../support'
import { clientOf, pagesOf, pluck, served } from './client'

test.each(MAJORS)('%s: the API shows just the rows of the model, and every answer is valid', async (_, z) => {
  const id = z.number().int()
  const Row = z.object({ id, name: z.string().min(1), createdAt: z.string().datetime() })
  const page = z.object({
    data: z.array(Row.pick({ id: true, name: true })),
    total: id,
    next: z.string().nullable(),
  })
  const [one, body] = [z.object({ data: Row }), Row.pick({ name: true })]
  const routes = (path) => ({
    [`GET ${path}`]: {
      query: z.object({ cursor: z.string().optional(), limit: z.coerce.number().default(2) }),
      response: page,
    },
    [`POST ${path}`]: { body, responses: { 201: one } },
    [`GET ${path}/:id`]: one,
    [`PATCH ${path}/:id`]: { body, response: one },
    [`DELETE ${path}/:id`]: { responses: { 204: null } },
  })
  const contract = { ...routes('/folders'), ...routes('/folders/:folderId/files') }
  const start = (seed) => served(contract, { seed, tables: { folders: { count: 3 }, files: { count: 2 } } })

  /** The rows of each list, by its path. */
  const modelOf = async (client) => {
    const rowsAt = async (path) => {
      const pages = await pagesOf(client, path, ({ body: { next } }) => next && `${path}?cursor=${next}`)
      const rows = pages.flatMap(({ body }) => page.parse(body).data)
      expect(pages[0].body.total).toBe(rows.length)
      return rows
    }
    const model = { '/folders': await rowsAt('/folders') }
    for (const { id } of model['/folders'])
      model[`/folders/${id}/files`] = await rowsAt(`/folders/${id}/files`)
    return model
  }

  const step = fc.record({
    action: fc.constantFrom('get', 'post', 'post', 'patch', 'remove', 'fork', 'restore'),
    list: fc.constantFrom('/folders', '/folders', ...[1, 2, 4].map((folder) => `/folders/${folder}/files`)),
    key: fc.integer({ min: 1, max: 7 }),
    name: fc.constantFrom('Ann', 'Bo', 'Cy', ''),
  })
  const outcomes = new Set()
  const run = async (seed, steps) => {
    // The model is read from a twin, so that the steps meet rows that have not been made yet.
    const model = await modelOf(start(seed))
    const used = new Set(
      Object.entries(model).flatMap(([list, rows]) =>
        rows.map(({ id }) => `${list.endsWith('files')} ${id}`),
      ),
    )
    let client = start(seed)
    for (const { action, list, key, name } of steps) {
      if (action === 'fork' || action === 'restore') {
        const before = client
        client = action === 'fork' ? clientOf(before.api.fork()) : start(seed)
        if (action === 'restore') client.db.$restore(JSON.parse(JSON.stringify(before.db.$snapshot())))
        before.db.folders.clear()
        continue
      }
      const sends = action === 'post' || action === 'patch'
      const { status, body } = await client[action](
        action === 'post' ? list : `${list}/${key}`,
        sends ? { name } : undefined,
      )
      const row = model[list]?.find((each) => each.id === key)
      const isThere = action === 'post' ? list in model : row !== undefined
      expect(status).toBe(
        sends && name === '' ? 422 : isThere ? ({ post: 201, remove: 204 }[action] ?? 200) : 404,
      )
      outcomes.add(`${action} ${status}`)
      if (status >= 400) continue
      if (action === 'remove') {
        model[list] = model[list].filter((each) => each !== row)
        if (list === '/folders') delete model[`/folders/${key}/files`]
        continue
      }
      const { data } = one.parse(body)
      if (action === 'post') {
        const mark = `${list.endsWith('files')} ${data.id}`
        expect(used).not.toContain(mark)
        used.add(mark)
        model[list].push({ id: data.id, name })
        if (list === '/folders') model[`/folders/${data.id}/files`] = []
      } else if (sends) row.name = name
      expect(data).toMatchObject(action === 'post' ? { name } : row)
    }
    expect(await modelOf(client)).toEqual(model)
    const files = Object.entries(model).flatMap(([list, rows]) => (list === '/folders' ? [] : rows))
    expect(pluck(client.db.files.all(), 'id')).toEqual(pluck(files, 'id'))
  }
  await fc.assert(fc.asyncProperty(fc.nat(), fc.array(step, { minLength: 25, maxLength: 25 }), run), {
    seed: 1,
    numRuns: 20,
  })
  expect(outcomes.size).toBe(10)
})
