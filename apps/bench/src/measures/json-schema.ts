import { jsonSchema, mock } from '@mocksmith/core'
import { createGeneratorSync, type JsonSchema } from 'json-schema-faker'
import { z } from 'zod'
import { fasterBy, figure, printTable, type Goal } from '../report'
import { timeEach } from '../timing'
import { SCHEMAS, WORKLOADS, type Workload } from '../workloads'

const NAMES = ['Mocksmith, which also validates', 'json-schema-faker', 'Mocksmith validate alone']
const TIMES_FASTER = 5

/** A workload as a person would write it: a date is text, and a format has no pattern beside it. */
function documentOf(workload: Workload): object {
  return z.toJSONSchema(SCHEMAS[workload](z), {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: written }) {
      if (zodSchema._zod.def.type === 'date') Object.assign(written, { type: 'string', format: 'date-time' })
      if (written.format) delete written.pattern
    },
  })
}

/** Time per mock of the workloads as JSON Schema, beside json-schema-faker. */
export function jsonSchemas(): Goal[] {
  const peer = createGeneratorSync()
  const columns = WORKLOADS.map((workload) => {
    const document = documentOf(workload)
    const schema = jsonSchema(document)
    const value = mock(schema)
    return timeEach([
      () => mock(schema),
      () => peer.generate(document as JsonSchema),
      () => schema['~standard'].validate(value),
    ])
  })
  printTable(
    'Time per mock of a JSON Schema',
    ['', ...WORKLOADS],
    NAMES.map((name, i) => [name, ...columns.map((times) => figure(times[i], 'µs'))]),
  )
  return columns.map(([ours, theirs = NaN], i) =>
    fasterBy(`mock(${WORKLOADS[i]}), JSON Schema`, TIMES_FASTER, ours, theirs),
  )
}
