import { mock } from '@mocksmith/core'
import { GENERATORS, loadAll, loadZod } from '../generators'
import { HAND_WRITTEN } from '../hand-written'
import { fasterBy, figure, printTable, within, type Goal } from '../report'
import { timeEach } from '../timing'
import { order, SCHEMAS, WORKLOADS } from '../workloads'

const TIMES_FASTER = { user: 4, order: 8, wide: 2 }

/** Time per mock once a schema is known, beside the peers. */
export async function throughput(): Promise<Goal[]> {
  const zods = { 3: await loadZod(3), 4: await loadZod(4) }
  const prepares = await loadAll()
  const names = [
    ...GENERATORS.map(({ name }) => name),
    'Mocksmith (z.compile)',
    'hand-written faker',
    'Zod 4 parse alone',
    'Zod 3 parse alone',
  ]
  const goals: Goal[] = []

  const columns = WORKLOADS.map((workload) => {
    const schemas = { 3: SCHEMAS[workload](zods[3]), 4: SCHEMAS[workload](zods[4]) }
    const compiled = zods[4].compile(SCHEMAS[workload](zods[4]))
    const value = HAND_WRITTEN[workload]()
    const times = timeEach([
      ...GENERATORS.map(({ major }, i) => prepares[i]?.(schemas[major]) as () => unknown),
      () => mock(compiled),
      HAND_WRITTEN[workload],
      () => schemas[4].parse(value),
      () => schemas[3].parse(value),
    ])
    const bestPeer = Math.min(
      ...GENERATORS.map(({ isPeer }, i) => (isPeer ? (times[i] ?? Infinity) : Infinity)),
    )
    GENERATORS.forEach(({ isPeer, major }, i) => {
      if (!isPeer)
        goals.push(fasterBy(`mock(${workload}), Zod ${major}`, TIMES_FASTER[workload], times[i], bestPeer))
    })
    return times
  })
  printTable(
    'Time per mock',
    ['', ...WORKLOADS],
    names.map((name, i) => [name, ...columns.map((times) => figure(times[i], 'µs'))]),
  )

  const schema = order(zods[4])
  const overrides = {
    customer: { role: 'admin' },
    address: { city: 'Leeds' },
    items: [{ quantity: 3 }, {}, {}],
  }
  const [plain = NaN, overridden = NaN] = timeEach([() => mock(schema), () => mock(schema, overrides)])
  return [...goals, within('mock(order) with three nested overrides', 1.5, overridden / plain)]
}
