import { toWire, type Operation } from '@mocksmith/backend'
import { mock, type Schema } from '@mocksmith/core'
import { isPlain, outlineOf } from '@mocksmith/core/adapter'
import type { Keys } from './keys'

export function requiredQueryOf({ query }: Operation): [name: string, schema: Schema][] {
  const fields = query ? [...outlineOf(query).fields] : []
  return fields.filter(([, field]) => !field.optional).map(([name, field]) => [name, field.schema])
}

/** The least that an operation demands: values that are known, and else valid ones. */
export function queryFor(operation: Operation, keys: Keys): Record<string, string> {
  const pairs = requiredQueryOf(operation).flatMap(([name, schema]) =>
    pairsOf(name, keys.valueNamed(name) ?? sampleOf(schema)),
  )
  return Object.fromEntries(pairs)
}

function sampleOf(schema: Schema): unknown {
  try {
    return toWire(mock(schema, undefined, { seed: 1, optional: { probability: 0 } }))
  } catch {
    return undefined
  }
}

/** A list of one item reads the same in every style. */
function pairsOf(name: string, value: unknown): [string, string][] {
  if (Array.isArray(value)) return pairsOf(name, value[0])
  if (isPlain(value)) return Object.entries(value).flatMap(([key, part]) => pairsOf(`${name}[${key}]`, part))
  return value === undefined ? [] : [[name, String(value)]]
}
