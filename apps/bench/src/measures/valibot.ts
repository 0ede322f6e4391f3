import { mock } from '@mocksmith/core'
import * as v from 'valibot'
import { Valimock } from 'valimock'
import { fasterBy, figure, printTable, type Goal } from '../report'
import { timeEach } from '../timing'
import { VALIBOT_SCHEMAS } from '../valibot-workloads'
import { WORKLOADS } from '../workloads'

const NAMES = ['Mocksmith, which also validates', 'valimock', 'Valibot parse alone']

/** Time per mock of the workloads as Valibot schemas, beside valimock. */
export function valibot(): Goal[] {
  const peer = new Valimock()
  const columns = WORKLOADS.map((workload) => {
    const schema = VALIBOT_SCHEMAS[workload]
    const value = mock(schema)
    return timeEach([() => mock(schema), () => peer.mock(schema), () => v.parse(schema, value)])
  })
  printTable(
    'Time per mock of a Valibot schema',
    ['', ...WORKLOADS],
    NAMES.map((name, i) => [name, ...columns.map((times) => figure(times[i], 'µs'))]),
  )
  return columns.map(([ours, theirs = NaN], i) => fasterBy(`mock(${WORKLOADS[i]}), Valibot`, 1, ours, theirs))
}
