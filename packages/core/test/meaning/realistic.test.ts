import { describe, expect, test } from 'vitest'
import { createMocker, generateMockDataFromSchema, mock } from '../../src'
import { acrossSeeds, failure, majors } from '../support'
import { REF_DATE, share, time, toolsFor } from './support'

describe.each(majors)('realistic data on $name', ({ z }) => {
  const { text, int, flag, instant, oneOf, listOf, mocks, rows } = toolsFor(z, { realistic: true })
  const [maybeTime, maybeText] = [instant.nullable(), text.nullable()]
  const filled = (row) =>
    Object.keys(row).filter((key) => key !== 'status' && row[key] !== null && row[key] !== false)

  test('a field that may be expanded to a record holds its id', () => {
    const schema = z.object({ customer: z.union([text, z.object({ id: text, name: text })]) })
    const typesWith = (realistic) =>
      new Set(Array.from({ length: 20 }, (_, seed) => typeof mock(schema, {}, { seed, realistic }).customer))
    expect([typesWith(true), typesWith(false)]).toEqual([new Set(['string']), new Set(['string', 'object'])])
  })

  test.each([
    [{ open: [], closed: ['closed_at', 'closed_by'] }],
    [{ succeeded: [], pending: [], failed: ['failure_message', 'error_code'] }],
    [{ ACCEPTED: [], CANCELED: ['cancelledAt', 'cancellationReason'], REJECTED: ['rejectionReason'] }],
    [
      {
        pending: [],
        paid: ['paidAt'],
        shipped: ['paidAt', 'shippedAt', 'trackingNumber'],
        delivered: ['paidAt', 'shippedAt', 'trackingNumber', 'deliveredAt'],
      },
    ],
    [
      {
        queued: [],
        in_progress: ['started_at'],
        completed: ['started_at', 'finished_at'],
        failed: ['started_at', 'finished_at', 'errorMessage'],
      },
    ],
    [
      {
        draft: [],
        published: ['publishedAt', 'isPublished'],
        archived: ['publishedAt', 'isPublished', 'archivedAt'],
      },
    ],
    [{ not_paid: [], paid: ['paid'], refunded: ['paid', 'refunded', 'refundReason'] }],
    [{ fresh: [], quarantined: ['quarantinedAt'], embargoed: ['embargoedBy'] }],
  ])('a status decides what goes with it: %j', (expected) => {
    const keys = [...new Set(Object.values(expected).flat())]
    const schemaOf = (key) =>
      /^(is|paid$|refunded$)/.test(key) ? flag : /at$/i.test(key) ? maybeTime : maybeText
    const shape = {
      ...Object.fromEntries(keys.map((key) => [key, schemaOf(key)])),
      status: oneOf(...Object.keys(expected)),
    }
    const drawn = rows(shape, 200)
    const stated = Object.keys(expected).flatMap((status) => rows(shape, 5, { status }))
    for (const row of [...drawn, ...stated])
      expect([row.status, ...filled(row).sort()]).toEqual([row.status, ...expected[row.status].toSorted()])
    expect(new Set(drawn.map(({ status }) => status)).size).toBe(Object.keys(expected).length)
  })

  test.each([
    [{ closed_at: '2025-01-01T00:00:00.000Z' }, 'closed'],
    [{ closed_at: null }, 'open'],
    [{ merged: true }, 'closed'],
    [{ merged_at: () => '2025-01-01T00:00:00.000Z' }, 'closed'],
  ])('the status follows %o', (given, state) => {
    const shape = { state: oneOf('open', 'closed'), closed_at: maybeTime, merged: flag, merged_at: maybeTime }
    for (const row of rows(shape, 40, given)) {
      expect(row.state).toBe(state)
      expect(row.closed_at !== null).toBe(state === 'closed')
      expect(row.merged_at !== null).toBe(row.merged)
    }
  })

  test('a status may be spelt as a union, a discriminator or plain text', () => {
    const closedAt = z.union([instant, z.null()])
    const branch = (state) => z.object({ state: z.literal(state), closedAt })
    for (const schema of [
      z.object({ state: z.union([z.literal('open'), z.literal('closed'), z.literal('failed')]), closedAt }),
      z.discriminatedUnion('state', [branch('open'), branch('closed'), branch('failed')]),
    ]) {
      const values = mocks(schema, {}, 200)
      for (const { state, closedAt } of values)
        if (state !== 'failed') expect(closedAt === null).toBe(state === 'open')
      expect(share(values, ({ state }) => state === 'failed')).toBeLessThan(0.15)
    }
    for (const { closedAt } of rows({ state: text, closedAt: maybeTime }, 20, { state: 'open' }))
      expect(closedAt).toBeNull()
  })

  test('flags and dates agree with no status', () => {
    const list = rows({
      revoked: flag,
      active: flag,
      revokedAt: maybeTime,
      paidAt: maybeTime,
      shippedAt: maybeTime,
    })
    for (const { revoked, active, revokedAt, paidAt, shippedAt } of list) {
      expect(revoked && active).toBe(false)
      expect(revokedAt !== null).toBe(revoked)
      expect(shippedAt !== null && paidAt === null).toBe(false)
    }
    expect(share(list, ({ revoked }) => revoked)).toSatisfy((part) => part > 0.01 && part < 0.15)
    expect(
      share(rows({ revoked: flag, active: flag }, 100, { active: true }), ({ revoked }) => revoked),
    ).toBe(0)
  })

  test('an outcome, a second status, a part and the amounts follow the main status', () => {
    const shape = {
      status: oneOf('pending', 'completed'),
      payment_status: oneOf('not_paid', 'captured'),
      conclusion: oneOf('success', 'failure').nullable(),
      timestamps: z.object({ completed_at: maybeTime }),
      steps: listOf({ status: oneOf('pending', 'completed') }),
      amount: int,
      amount_paid: int,
    }
    for (const row of rows(shape, 60)) {
      const isDone = row.status === 'completed'
      expect([
        row.payment_status === 'captured',
        row.conclusion !== null,
        row.timestamps.completed_at !== null,
      ]).toEqual([isDone, isDone, isDone])
      expect(row.amount_paid).toBe(isDone ? row.amount : 0)
      for (const step of row.steps) expect(step.status).toBe(row.status)
    }
  })

  test('a status places a span and an expiry', () => {
    const shape = { state: oneOf('future', 'active', 'closed'), startDate: instant, endDate: instant }
    for (const { state, startDate, endDate } of rows(shape, 100))
      expect(state).toBe(
        time(startDate) > REF_DATE ? 'future' : time(endDate) > REF_DATE ? 'active' : 'closed',
      )
    for (const { status, expiresAt } of rows({ status: oneOf('active', 'expired'), expiresAt: instant }, 100))
      expect(time(expiresAt) < REF_DATE).toBe(status === 'expired')
  })

  test('few rows are deleted, banned, failed or admins, and some optional fields are empty', () => {
    const list = rows({
      name: text.optional(),
      website: text.optional(),
      middleName: text.optional(),
      deletedAt: maybeTime,
      banned: flag,
      role: oneOf('admin', 'member', 'viewer'),
      status: oneOf('active', 'pending', 'failed'),
    })
    const between = (low, high) => (part) => part > low && part < high
    for (const isRare of [
      (row) => row.deletedAt,
      (row) => row.banned,
      (row) => row.role === 'admin',
      (row) => row.status === 'failed',
    ])
      expect(share(list, isRare)).toSatisfy(between(0, 0.15))
    expect(share(list, (row) => row.name)).toBe(1)
    expect(share(list, (row) => row.website)).toSatisfy(between(0.6, 0.95))
    expect(share(list, (row) => row.middleName)).toSatisfy(between(0.1, 0.4))
  })

  test('most ratings are good, and a bad one comes with a complaint', () => {
    const list = rows({ productId: int, rating: int.min(1).max(5), comment: text })
    expect(share(list, ({ rating }) => rating >= 4)).toBeGreaterThan(0.6)
    const texts = (isBad) => list.filter(({ rating }) => rating < 3 === isBad).map(({ comment }) => comment)
    expect(texts(true).length).toBeGreaterThan(10)
    for (const comment of texts(true)) expect(comment).toMatch(/expected more|lacking/)
    for (const comment of texts(false)) expect(comment).not.toMatch(/expected more|lacking/)
  })

  test('a reference and its object are there together', () => {
    const shape = { milestoneId: int.nullable(), milestone: z.object({ id: int }).nullable() }
    for (const given of [{}, { milestone: null }, { milestoneId: 5 }])
      for (const { milestone, milestoneId } of rows(shape, 60, given))
        expect(milestone?.id ?? null).toBe(milestoneId)
  })

  test('overrides and the optional and nullable options win', () => {
    const shape = { state: oneOf('open', 'closed'), closedAt: maybeTime, fax: text.optional() }
    const closedAt = '2025-01-01T00:00:00.000Z'
    expect(rows(shape, 1, { state: 'open', closedAt })[0]).toMatchObject({ state: 'open', closedAt })
    expect(share(rows(shape, 50, {}, { nullable: { probability: 1 } }), (row) => row.closedAt)).toBe(1)
    expect(share(rows(shape, 50, {}, { optional: { probability: 1 } }), (row) => row.fax)).toBe(1)
    const mocker = createMocker({ nullable: { probability: 0 } })
    expect(mocker.mock(z.object(shape), { state: 'closed' }, { realistic: true }).closedAt).toBeNull()
    for (const row of acrossSeeds(({ seed }) =>
      generateMockDataFromSchema(z.object(shape), { seed, realistic: true }),
    ))
      expect(row.closedAt === null).toBe(row.state === 'open')
  })

  test('without the option, every field is filled and enums are even', () => {
    const list = rows(
      { status: oneOf('active', 'failed'), deletedAt: maybeTime },
      300,
      {},
      { realistic: false },
    )
    expect(share(list, (row) => row.deletedAt)).toBe(1)
    expect(share(list, (row) => row.status === 'failed')).toBeGreaterThan(0.4)
  })

  test('unrelated fields stay as they were when one is added or overridden', () => {
    const shape = { alpha: text.optional(), bravo: flag, delta: oneOf('a', 'b'), kilo: int.nullable() }
    const more = rows({ tango: text.optional(), status: oneOf('open', 'failed'), ...shape }, 50, {
      status: 'failed',
    })
    expect(more).toMatchObject(rows(shape, 50))
  })

  test('the option must be a boolean', () => {
    expect(failure(() => mock(text, undefined, { realistic: 'yes' })).message).toMatch(
      /"realistic" must be true or false/,
    )
  })
})
