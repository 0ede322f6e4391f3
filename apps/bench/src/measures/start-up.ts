import { GENERATORS, loadAll, loadZod, type Prepare } from '../generators'
import { HAND_WRITTEN } from '../hand-written'
import { fasterBy, figure, printTable, type Goal } from '../report'
import { inNewProcess, lowerQuartile } from '../timing'
import { SCHEMAS, WORKLOADS, type Workload } from '../workloads'

const PROCESSES = 15
const NEW_SCHEMAS = 300

/** Time to the first mock: in a new process, and of a new schema in a warm one. */
export async function startUp(): Promise<Goal[]> {
  const runs = Array.from({ length: PROCESSES }, () =>
    GENERATORS.map(({ name }) => inNewProcess<number>('first-mock', [name])),
  )
  const cold = GENERATORS.map((_, i) => lowerQuartile(runs.map((run) => run[i] as number)))
  const fresh: (number | undefined)[][] = []
  for (const workload of WORKLOADS) fresh.push(await firstMockOfNewSchema(workload))
  printTable(
    'Time to the first mock',
    ['', 'import + user, new process', ...WORKLOADS.map((workload) => `new ${workload} schema`)],
    [...GENERATORS.map(({ name }) => name), 'Zod 4 parse alone'].map((name, i) => [
      name,
      i < cold.length ? figure(cold[i], 'ms') : '',
      ...fresh.map((times) => figure(times[i], 'µs')),
    ]),
  )

  // zod-fixture has no faker data to load, and makes no believable values.
  const fakerBased = cold.filter(
    (_, i) => GENERATORS[i]?.isPeer && !GENERATORS[i].name.startsWith('zod-fixture'),
  )
  const zocker = GENERATORS.findIndex(({ name }) => name.startsWith('zocker'))
  return [
    fasterBy('import + first mock, against faker-based peers', 4, cold[0], Math.min(...fakerBased)),
    ...WORKLOADS.map((workload, i) =>
      fasterBy(
        `first mock of a new ${workload} schema, against zocker`,
        1,
        fresh[i]?.[0],
        fresh[i]?.[zocker] ?? Infinity,
      ),
    ),
  ]
}

/** Microseconds for each generator, then for Zod 4's parse. Building the schema is not counted; Zod's first parse of it is. */
async function firstMockOfNewSchema(workload: Workload): Promise<(number | undefined)[]> {
  const zods = { 3: await loadZod(3), 4: await loadZod(4) }
  const value = HAND_WRITTEN[workload]()
  const parse: Prepare = (schema) => () => schema.parse(value, { jitless: true })
  const prepares = [...(await loadAll()), parse]
  const majors = [...GENERATORS.map(({ major }) => major), 4 as const]
  const rounds = Array.from({ length: NEW_SCHEMAS }, () =>
    majors.map((major, i) => {
      const schema = SCHEMAS[workload](zods[major])
      const start = performance.now()
      try {
        prepares[i]?.(schema)()
      } catch {
        return NaN
      }
      return (performance.now() - start) * 1000
    }),
  )
  return majors.map((_, i) => {
    const times = rounds.map((round) => round[i] as number)
    return times.some(Number.isNaN) ? undefined : lowerQuartile(times)
  })
}
