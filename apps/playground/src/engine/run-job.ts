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
import { findFaults } from '@mocksmith/core/adapter'
import { toTree } from '../values/tree'
import { evaluateOverrides, evaluateSchema, TypedSyntaxError, type Evaluated } from './evaluate'
import { MAX_COUNT, type Failure, type Job, type Outcome, type Result } from './job'
import { LOCALES } from './locales'
import { messageOf, placeOf } from './mistakes'

const TITLES = {
  schema: 'The schema does not run',
  overrides: 'The overrides do not run',
  mock: 'No mock was made',
}

/** Runs the typed code and makes its mocks. It never throws. */
export function runJob(job: Job): Outcome {
  let stage: keyof typeof TITLES = 'schema'
  try {
    // Typed code may call mock() itself, and must get the same each time.
    resetSeed()
    const evaluated = evaluateSchema(job.schema)
    stage = 'overrides'
    const overrides = evaluateOverrides(job.overrides, evaluated.scope)
    stage = 'mock'
    return { result: resultOf(job, evaluated, overrides) }
  } catch (error) {
    return { failure: failureOf(error, job, stage) }
  }
}

function failureOf(error: unknown, job: Job, stage: keyof typeof TITLES): Failure {
  const title = error instanceof MockError ? `MockError: ${error.code}` : TITLES[stage]
  const thrownAt = placeOf(error)
  const part = thrownAt.part ?? (stage === 'mock' ? blamedPart(job) : stage)
  const found = error instanceof TypedSyntaxError ? error.line : thrownAt.line
  // The lines that are wrapped around the code come after its last.
  const line = part && found && Math.min(found, job[part].split('\n').length)
  return { title, message: messageOf(error) + (line ? ` on line ${line}` : ''), part, line }
}

/** The overrides are at fault if the job works without them, as when a new schema is pasted over a preset's. */
function blamedPart(job: Job): Failure['part'] {
  return job.overrides.trim() !== '' && 'result' in runJob({ ...job, overrides: '' })
    ? 'overrides'
    : undefined
}

function resultOf(job: Job, { schema, name }: Evaluated, overrides: unknown): Result {
  const seed =
    String(Number(job.seed)) === job.seed && Number.isFinite(Number(job.seed)) ? Number(job.seed) : job.seed
  const options: MockOptions = {
    seed,
    locale: LOCALES[job.locale],
    realistic: job.realistic,
    images: job.images,
  }
  const args = [schema, overrides as never, options] as const
  const written = [
    `seed: ${JSON.stringify(seed)}`,
    options.locale && `locale: ${job.locale}`,
    job.realistic && 'realistic: true',
    job.images && `images: '${job.images}'`,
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
  const issues = findFaults(schema, value)
  return (issues.find((issue) => path.every((key, i) => issue.path[i] === key)) ?? issues[0])?.message
}
