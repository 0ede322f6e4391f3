import {
  defineFactory,
  mock,
  mockCases,
  MockError,
  mockInput,
  mockInvalidCases,
  mockMany,
  resetSeed,
} from '@mocksmith/core'
import type { InvalidCase, MockOptions, Schema } from '@mocksmith/core'
import type { ZodType } from 'zod'
import { toTree } from '../values/tree'
import { evaluateOverrides, evaluateSchema, type Evaluated } from './evaluate'
import { MAX_COUNT, type Job, type Outcome, type Result } from './job'
import { LOCALES } from './locales'

/** Runs the typed code and makes its mocks. It never throws. */
export function runJob(job: Job): Outcome {
  let title = 'The schema does not run'
  try {
    // Typed code may call mock() itself, and must get the same each time.
    resetSeed()
    const evaluated = evaluateSchema(job.schema)
    title = 'The overrides do not run'
    const overrides = evaluateOverrides(job.overrides, evaluated.scope)
    title = 'No mock was made'
    return { result: resultOf(job, evaluated, overrides) }
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    return { failure: { title: error instanceof MockError ? `MockError: ${error.code}` : title, message } }
  }
}

function resultOf(job: Job, { schema, name }: Evaluated, overrides: unknown): Result {
  const seed =
    String(Number(job.seed)) === job.seed && Number.isFinite(Number(job.seed)) ? Number(job.seed) : job.seed
  const options: MockOptions = { seed, locale: LOCALES[job.locale], realistic: job.realistic }
  const args = [schema, overrides as never, options] as const
  const written = [
    `seed: ${JSON.stringify(seed)}`,
    options.locale && `locale: ${job.locale}`,
    job.realistic && 'realistic: true',
  ]
    .filter(Boolean)
    .join(', ')
  const call = (callee: string, first = name): string => `${callee}(${first}, overrides, { ${written} })`

  if (job.tab === 'cases') {
    const cases = mockCases(...args)
    return {
      call: call('mockCases'),
      value: toTree(cases),
      cases: cases.map((each) => ({ name: each.name, value: toTree(each.value) })),
    }
  }
  if (job.tab === 'invalid') {
    const found = mockInvalidCases(...args)
    const cases = found.map((each) => ({
      name: each.name,
      message: objection(schema, each),
      value: toTree(each.value),
    }))
    return { call: call('mockInvalidCases'), value: toTree(found), cases }
  }
  const count = countOf(job)
  if (count === 1) {
    return job.side === 'input'
      ? { call: call('mockInput'), value: toTree(mockInput(...args)) }
      : { call: call('mock'), value: toTree(mock(...args)) }
  }
  if (job.side === 'output')
    return {
      call: call('mockMany', `${name}, ${count}`),
      value: toTree(mockMany(schema, count, args[1], options)),
    }
  const factory = defineFactory(schema)
  return {
    call: `defineFactory(${name}).buildInput(overrides, { ${written}, start: row })`,
    value: toTree(
      Array.from({ length: count }, (_, start) => factory.buildInput(args[1], { ...options, start })),
    ),
  }
}

function countOf(job: Job): number {
  const count = Number(job.count || 1)
  if (Number.isInteger(count) && count >= 1 && count <= MAX_COUNT) return count
  throw new Error(`The count must be a whole number from 1 to ${MAX_COUNT}.`)
}

function objection(schema: Schema, { path, value }: InvalidCase): string | undefined {
  const issues = (schema as ZodType).safeParse(value).error?.issues ?? []
  return (issues.find((issue) => path.every((key, i) => issue.path[i] === key)) ?? issues[0])?.message
}
