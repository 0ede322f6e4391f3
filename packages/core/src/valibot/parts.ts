// Valibot keeps no schema for a part of a pipe, or for what a fallback wraps. These stand in for them.
import type { Dataset, Step, Valibot } from './schema'

type Run = Step['~run']

/** Goes on at once, unless there is something to wait for. */
function then<T>(dataset: ReturnType<Run>, next: (dataset: Dataset) => T): T | Promise<Awaited<T>> {
  return dataset instanceof Promise ? (dataset.then(next) as Promise<Awaited<T>>) : next(dataset)
}

function standIn(fields: Partial<Valibot>, run: Run): Valibot {
  const validate = (value: unknown): ReturnType<Run> => run({ value }, {})
  return { ...fields, '~run': run, '~standard': { vendor: 'valibot', validate } } as Valibot
}

/** Runs `steps` in turn, up to the first that objects. */
function runnerOf(steps: readonly Step[]): Run {
  const active = steps.filter(({ kind }) => kind !== 'metadata')
  return (start, config) =>
    active.reduce<ReturnType<Run>>(
      (soFar, step) => then(soFar, (dataset) => (dataset.issues ? dataset : step['~run'](dataset, config))),
      start,
    )
}

/** As `v.pipe`. */
export function piped(first: Valibot, rest: readonly Step[]): Valibot {
  return rest.length === 0 ? first : standIn({ ...first, pipe: [first, ...rest] }, runnerOf([first, ...rest]))
}

/** A schema of `type` that trusts its input to be one. */
export function assumed(type: string): Valibot {
  return standIn({ kind: 'schema', type }, ({ value }) => ({ value, typed: true }))
}

/** What `steps` make of a value. It throws if one objects. */
export function converterOf(steps: readonly Step[]): (input: unknown) => unknown {
  const run = runnerOf(steps)
  return (input) =>
    then(run({ value: input, typed: true }, {}), ({ value, issues }) => {
      if (issues) throw new Error(issues[0]?.message)
      return value
    })
}

/** Whether `v.fallback` is around the schema. A pipe also copies the field from its first schema. */
export function hasFallback(schema: Valibot): boolean {
  if (!('fallback' in schema)) return false
  const first = schema.pipe?.[0]
  return !first || !('fallback' in first) || first.fallback !== schema.fallback
}

/** What `v.fallback` wraps, which must be a pipe or of one of Valibot's own types. */
export function withoutFallback(schema: Valibot): Valibot {
  if (schema.pipe) return piped(schema.pipe[0], schema.pipe.slice(1))
  const fields = { ...schema }
  delete fields.fallback
  // The `~run` of any schema of this type will do, since it reads all that it needs from `this`.
  const sibling = schema.reference(schema.enum ?? schema.options ?? schema.wrapped ?? schema.class)
  return standIn(fields, sibling['~run'].bind(fields))
}
