import { cpus } from 'node:os'
import { printTable, type Goal } from './report'

/** Prints its own tables, and returns how it compares with its goals. */
type Measure = () => Goal[] | Promise<Goal[]>

/** Each is loaded only when it runs, so one measure needs none of the others' packages built. */
const MEASURES: Record<string, () => Promise<Measure>> = {
  throughput: async () => (await import('./measures/throughput')).throughput,
  valibot: async () => (await import('./measures/valibot')).valibot,
  'json-schema': async () => (await import('./measures/json-schema')).jsonSchemas,
  'start-up': async () => (await import('./measures/start-up')).startUp,
  scaling: async () => (await import('./measures/scaling')).scaling,
  cli: async () => (await import('./measures/cli')).cli,
  backend: async () => (await import('./measures/backend')).backend,
  openapi: async () => (await import('./measures/openapi')).openapi,
  forks: async () => (await import('./measures/forks')).forks,
  growth: async () => (await import('./measures/growth')).growth,
  rules: async () => (await import('./measures/rules')).rules,
  cases: async () => (await import('./measures/cases')).cases,
  footprint: async () => (await import('./measures/footprint')).footprint,
  validity: async () => (await import('./measures/validity')).validity,
}

const asked = process.argv.slice(2).filter((argument) => argument !== '--')
const unknown = asked.find((name) => !Object.hasOwn(MEASURES, name))
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". The measures are: ${Object.keys(MEASURES).join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`)
const goals: Goal[] = []
for (const [name, load] of Object.entries(MEASURES)) {
  if (asked.length > 0 && !asked.includes(name)) continue
  const start = performance.now()
  const measure = await load()
  goals.push(...(await measure()))
  console.log(`\n(${name} took ${((performance.now() - start) / 1000).toFixed(0)} s)`)
}
if (goals.length > 0) {
  printTable(
    'Goals',
    ['', 'goal', 'measured', 'holds'],
    goals.map(([measure, goal, measured, holds]) => [measure, goal, measured, holds ? 'yes' : 'no']),
  )
}
