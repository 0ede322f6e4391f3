// Random requests to a table of unions with coerced fields, checked against a plain model of its rows as they are read.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeDb, mockApi, mockDb, toWire } from '../src'
import { clientOf, MAJORS } from './support'

test.each(MAJORS)('%s: every row is what was written, in the branch that was named', async (_, z) => {
  const whole = () => z.coerce.number().int().min(1)
  const shared = () => ({ id: whole(), gate: whole(), seenAt: z.coerce.date().optional() })
  const Trip = z.discriminatedUnion('by', [
    z.object({ ...shared(), state: z.enum(['taxiing', 'flying']), by: z.literal('air'), seats: whole() }),
    z.object({ ...shared(), state: z.enum(['moored', 'sailing']), by: z.literal('sea'), cabins: whole() }),
  ])
  const tables = {
    trips: { schema: Trip, count: 3, unique: ['gate'] },
    logs: { schema: z.object({ id: z.number().int(), trip: Trip }), count: 4 },
  }
  const OWN = { air: ['seats', ['taxiing', 'flying']], sea: ['cabins', ['moored', 'sailing']] }

  const spelt = (max) =>
    fc.integer({ min: 1, max }).chain((n) => fc.constantFrom(n, `${n}`, `0${n}`, `${n}.0`))
  const body = fc.record(
    {
      by: fc.constantFrom('air', 'sea'),
      state: fc.constantFrom('taxiing', 'flying', 'moored', 'sailing'),
      gate: spelt(5),
      seats: spelt(9),
      cabins: spelt(9),
      seenAt: fc.constantFrom(null, 86_400_000, '2020-02-03', '2021-04-05T06:07:08.000Z'),
    },
    { requiredKeys: [] },
  )
  const step = fc.record({
    action: fc.constantFrom('POST', 'POST', 'PATCH', 'PATCH', 'PUT', 'DELETE', 'snapshot', 'db.json'),
    key: fc.option(spelt(6), { nil: undefined, freq: 3 }),
    body,
  })

  /** The status of a write, and the fields that the row must then have. What is left out may be generated. */
  const predict = (model, stored, sent, key) => {
    const by = sent.by ?? stored.by
    const [count, states] = OWN[by]
    if (sent.state !== undefined && !states.includes(sent.state)) return { status: 422 }
    const common = Object.fromEntries(Object.entries(stored).filter(([field]) => field in shared()))
    const row = { ...common, ...(by === stored.by && stored), by }
    for (const [field, value] of Object.entries({ ...sent, id: key }))
      if (value !== undefined && ['id', 'gate', count].includes(field)) row[field] = Number(value)
    if (sent.state) row.state = sent.state
    if (sent.seenAt) row.seenAt = new Date(sent.seenAt)
    if (sent.seenAt === null) delete row.seenAt
    const clashes = model.some(
      (other) => other !== stored && (other.id === row.id || other.gate === row.gate),
    )
    return clashes ? { status: 409 } : { row }
  }

  const outcomes = new Set()
  const run = async (seed, steps) => {
    const db = mockDb(tables, { seed })
    const call = clientOf(mockApi(db))
    let model = db.trips.all()
    let used = new Set(model.map(({ id }) => id))
    for (const { action, key, body } of steps) {
      const stored = model.find(({ id }) => id === Number(key))
      if (action === 'snapshot') db.$restore(JSON.parse(JSON.stringify(db.$snapshot())))
      else if (action === 'db.json') {
        db.$restore(Object.fromEntries(describeDb(db).map(({ name, rows }) => [name, toWire(rows())])))
        used = new Set(model.map(({ id }) => id))
      } else if (action !== 'POST' && !stored)
        expect((await call(`${action} /trips/${Number(key)}`, {})).status).toBe(404)
      else if (action === 'DELETE') {
        expect((await call(`DELETE /trips/${stored.id}`)).status).toBe(200)
        model = model.filter((row) => row !== stored)
      } else {
        const isNew = action === 'POST'
        const sent = isNew
          ? { by: 'air', ...body, id: key }
          : action === 'PUT'
            ? { ...toWire(stored), ...body }
            : body
        const { status = isNew ? 201 : 200, row } = predict(
          model,
          isNew ? {} : stored,
          sent,
          isNew ? key : stored.id,
        )
        const answer = await call(isNew ? 'POST /trips' : `${action} /trips/${stored.id}`, sent)
        expect(answer.status, answer.body.message).toBe(status)
        outcomes.add(`${action} ${status}`)
        if (row) {
          const made = Trip.parse(answer.body)
          expect(made).toMatchObject(row)
          expect(made.seenAt).toEqual(row.seenAt)
          if (isNew && key === undefined) expect(used).not.toContain(made.id)
          if (!isNew && made.by !== stored.by) outcomes.add('moved')
          used.add(made.id)
          model = isNew ? [...model, made] : model.with(model.indexOf(stored), made)
        }
      }
      expect(db.trips.all()).toEqual(model)
      for (const { trip } of db.logs.all()) expect(trip).toEqual(db.trips.get(trip.id))
    }
  }
  await fc.assert(fc.asyncProperty(fc.nat(), fc.array(step, { minLength: 25, maxLength: 25 }), run), {
    seed: 1,
    numRuns: 20,
    endOnFailure: true,
  })
  expect(outcomes.size).toBe(10)
})
