import { runInNewContext } from 'node:vm'
import type { ZodType } from 'zod'
import { isTransformFree, namedCorpusOf } from '../corpus'
import { GENERATORS, type Generator } from '../generators'

export type Outcome = 'valid' | 'refused' | 'wrong'
export type Judged = readonly { readonly outcome: Outcome; readonly isTransformFree: boolean }[]

const SEEDS = 10
const TIME_LIMIT_MS = 5000

const generator = GENERATORS.find(({ name }) => name === process.argv[2]) as Generator
const prepare = await generator.load('input')

function accepts(schema: ZodType, value: unknown): boolean {
  try {
    return schema.safeParse(value).success
  } catch {
    return false
  }
}

function outcomeOf(schema: ZodType): Outcome {
  const values: unknown[] = []
  const run = (): void => {
    const make = prepare(schema)
    for (let seed = 1; seed <= SEEDS; seed++) values.push(make(seed))
  }
  let isRefused = false
  try {
    runInNewContext('run()', { run }, { timeout: TIME_LIMIT_MS })
  } catch {
    isRefused = true
  }
  return values.some((value) => !accepts(schema, value)) ? 'wrong' : isRefused ? 'refused' : 'valid'
}

const corpus = (await namedCorpusOf(generator.major)).map(([, schema]) => ({
  schema,
  isTransformFree: isTransformFree(schema),
}))
const judged: Judged = corpus
  .filter((row) => row.isTransformFree || !generator.isPeer)
  .map(({ schema, isTransformFree }) => ({ outcome: outcomeOf(schema), isTransformFree }))
console.log(JSON.stringify(judged))
