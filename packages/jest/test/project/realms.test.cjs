const { statSync } = require('node:fs')
const { runInNewContext } = require('node:vm')
const { mock } = require('@mocksmith/core')
const { failureOf, majors } = require('./support.cjs')

const clock = typeof jest === 'undefined' ? globalThis.vi : jest

describe.each(['useRealTimers', 'useFakeTimers'])('after %s', (mode) => {
  beforeEach(() => void clock[mode]())
  afterEach(() => void clock.useRealTimers())

  describe.each(majors)('on %s', (_, z) => {
    const Kit = z.object({
      at: z.date(),
      sizes: z.map(z.string(), z.date()),
      tags: z.set(z.string()),
      counts: z.record(z.string(), z.array(z.number())),
    })
    const foreignKit = () =>
      runInNewContext(
        `({ at: new Date(5), sizes: new Map([['a', new Date(6)]]), tags: new Set(['x']), counts: { a: [1] } })`,
      )

    test('a value from another realm is accepted, and left as it was', () => {
      const kit = foreignKit()
      expect(kit).toMatchSchema(Kit)
      expect(kit.at instanceof Date).toBe(false)
    })

    test('it matches a partial of this realm, and the other way round', () => {
      const local = {
        at: new Date(5),
        sizes: new Map([['a', new Date(6)]]),
        tags: new Set(['x']),
        counts: { a: [1] },
      }
      expect(foreignKit()).toMatchMock(Kit, local)
      expect(foreignKit()).toMatchMock(Kit, { at: expect.any(Date) })
      expect(local).toMatchMock(Kit, foreignKit())
    })

    test('only its real faults are reported', () => {
      const kit = { ...foreignKit(), counts: null }
      expect(kit).not.toFailSchema(Kit, 'at')
      expect(failureOf(() => expect(kit).toMatchSchema(Kit)).match(/Expected:/g)).toHaveLength(1)
    })

    test("Node's own dates and parsed responses are accepted", async () => {
      expect(statSync(__filename).mtime).toMatchSchema(z.date())
      const { json } = require('node:stream/consumers')
      const body = await json(
        (async function* () {
          yield '{ "a": [1] }'
        })(),
      )
      expect(body).toMatchMock(Kit.shape.counts, { a: [1] })
    })

    test('a foreign Date works as an override', () => {
      expect(mock(Kit, { at: foreignKit().at })).toMatchMock(Kit, { at: new Date(5) })
    })
  })
})

test('the fake clock does not move the data', () => {
  const [[, z]] = majors
  const made = () => mock(z.object({ createdAt: z.date() }), {}, { seed: 1 }).createdAt.getTime()
  const real = made()
  clock.useFakeTimers({ now: 0 })
  const faked = made()
  clock.useRealTimers()
  expect(faked).toBe(real)
})

test.each(majors)('under fake timers, dates from before and after they began are accepted on %s', (_, z) => {
  const before = new Date(5)
  clock.useFakeTimers({ now: 7 })
  try {
    expect([before, new Date(), mock(z.date())]).toMatchMock(z.array(z.date()), [
      new Date(5),
      new Date(7),
      expect.any(Date),
    ])
  } finally {
    clock.useRealTimers()
  }
})
