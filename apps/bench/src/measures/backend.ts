import { mswDataInsert, pageTimes } from '../db-rivals'
import { fasterBy, figure, printTable, within, type Goal } from '../report'
import { shopDb, shopMocks } from '../shop'
import { inNewProcess, lowerQuartile } from '../timing'

const [FEW, SOME, MANY] = [1000, 10_000, 100_000]
const CALLS = 100
const OPERATIONS = ['get', 'create', 'update'] as const

type Shop = ReturnType<typeof shopDb>

function milliseconds(task: () => unknown): number {
  const start = performance.now()
  task()
  return performance.now() - start
}

/** What related rows cost to build, to hold, to query and to write. */
export async function backend(): Promise<Goal[]> {
  shopMocks(SOME)
  const some = lowerQuartile(Array.from({ length: 5 }, () => milliseconds(() => shopDb(SOME))))
  let large = undefined as Shop | undefined
  const rounds = [1, 2].map(() => {
    large = undefined
    return [milliseconds(() => shopMocks(MANY)), milliseconds(() => (large = shopDb(MANY)))] as const
  })
  const [unrelated, many] = [
    Math.min(...rounds.map(([time]) => time)),
    Math.min(...rounds.map(([, time]) => time)),
  ]
  const [smallCalls, largeCalls] = callTimes([shopDb(FEW), large as Shop]) as [number[], number[]]
  const [someBytes, manyBytes] = [SOME, MANY].map(
    (rows) => inNewProcess<{ bytes: number }>('db-memory', [String(rows)], ['--expose-gc']).bytes,
  ) as [number, number]
  const [page, theirPage] = await pageTimes(SOME)
  const inserted = await mswDataInsert(shopDb(SOME))

  const pair = (a: number | undefined, b: number | undefined, unit: string): string[] => [
    figure(a, unit),
    figure(b, unit),
  ]
  printTable(
    'Related data, on Zod 4',
    ['', 'measured', 'against', ''],
    [
      ['mockDb, 100,000 rows', ...pair(many, unrelated, 'ms'), 'mockMany of the same schemas'],
      ['time per row of 100,000', ...pair((many * 1000) / MANY, (some * 1000) / SOME, 'µs'), 'of 10,000'],
      ['heap per row of 100,000', ...pair(manyBytes, someBytes, 'B'), 'of 10,000'],
      ['mockDb, 10,000 rows', ...pair(some, inserted, 'ms'), '@msw/data inserting them'],
      ['a filtered, sorted page of 10,000 rows', ...pair(page, theirPage, 'ms'), 'json-server'],
      ...OPERATIONS.map((name, i) => [
        `${name}, among 100,000 rows`,
        ...pair(largeCalls[i], smallCalls[i], 'µs'),
        'among 1,000',
      ]),
    ],
  )
  return [
    within('mockDb against mockMany, 100,000 rows', 3, many / unrelated),
    within("a db's time per row, 100,000 against 10,000", 1.5, many / MANY / (some / SOME)),
    within("a db's heap per row, 100,000 against 10,000", 1.5, manyBytes / someBytes),
    fasterBy('mockDb against @msw/data, 10,000 rows', 10, some, inserted),
    fasterBy('a page against json-server', 3, page, theirPage),
    ...OPERATIONS.map((name, i) =>
      within(`${name}, 100,000 rows against 1,000`, 2, (largeCalls[i] as number) / (smallCalls[i] as number)),
    ),
  ]
}

/** Microseconds for each operation on each db's orders. The dbs take turns, and each round has other rows. */
function callTimes(dbs: readonly Shop[]): number[][] {
  const counts = dbs.map((db) => db.orders.find(() => true).length)
  const rounds = Array.from({ length: 24 }, (_, round) =>
    dbs.map((db, which) => {
      const keys = Array.from(
        { length: CALLS },
        (_, i) => (((round * CALLS + i) * 7919) % (counts[which] as number)) + 1,
      )
      const created: number[] = []
      const times = [
        (key: number) => db.orders.get(key),
        () => created.push(db.orders.create({ status: 'open' }).id),
        (key: number) => db.orders.update(key, { status: 'paid' }),
      ].map((call) => (milliseconds(() => keys.forEach(call)) * 1000) / CALLS)
      for (const key of created) db.orders.delete(key)
      return times
    }),
  )
  return dbs.map((_, which) =>
    OPERATIONS.map((_, i) => lowerQuartile(rounds.map((round) => round[which]?.[i] as number))),
  )
}
