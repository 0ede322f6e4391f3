import { cpus } from 'node:os'
import { footprint } from './measures/footprint'
import { scaling } from './measures/scaling'
import { startUp } from './measures/start-up'
import { throughput } from './measures/throughput'
import { validity } from './measures/validity'
import { printTable, type Goal } from './report'

const MEASURES: Record<string, () => Goal[] | Promise<Goal[]>> = {
  throughput,
  'start-up': startUp,
  scaling,
  footprint,
  validity,
}

const asked = process.argv.slice(2).filter((argument) => argument !== '--')
const unknown = asked.find((name) => !Object.hasOwn(MEASURES, name))
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". The measures are: ${Object.keys(MEASURES).join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`)
const goals: Goal[] = []
for (const [name, measure] of Object.entries(MEASURES)) {
  if (asked.length === 0 || asked.includes(name)) goals.push(...(await measure()))
}
if (goals.length > 0) {
  printTable(
    'Goals',
    ['', 'goal', 'measured', 'holds'],
    goals.map(([measure, goal, measured, holds]) => [measure, goal, measured, holds ? 'yes' : 'no']),
  )
}
