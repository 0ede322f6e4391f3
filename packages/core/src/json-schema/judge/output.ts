import { getOwn, isPlain, setOwn, type Plain } from '../../base/plain'
import { schemasOfKey, type Rules } from '../rules'
import { allOf, type Subschema } from '../subschema'
import { judgeOf } from './judge'
import type { Trial } from './trial'
import { rulesApplying } from './unevaluated'

/** A valid value, in which each part that another library's schema judged is what that schema made of it. */
export function outputOf(schema: Subschema, value: unknown, trial: Trial): unknown {
  const applying = rulesApplying(schema, value, trial, judgeOf)
  const outputs = applying.flatMap(({ foreign }) => {
    const verdict = foreign && trial.verdictOf(foreign, value)
    return verdict?.ok ? [verdict.output] : []
  })
  const own = applying.filter(({ foreign }) => !foreign)
  if (outputs.length === 0) return own.length === 0 ? value : withOutputs(own, value, trial)
  // The parts of an `allOf` each know some keys.
  const parts = own.some(({ object }) => object) ? [withOutputs(own, value, trial), ...outputs] : outputs
  return parts.length > 1 && parts.every(isPlain) ? merged(parts) : outputs[0]
}

function withOutputs(applying: readonly Rules[], value: unknown, trial: Trial): unknown {
  if (Array.isArray(value)) {
    const at = (i: number): Subschema =>
      allOf(applying.flatMap(({ array }) => array?.prefix[i] ?? array?.rest ?? []))
    return value.map((item, i) => outputOf(at(i), item, trial))
  }
  if (!isPlain(value)) return value
  const objects = applying.flatMap(({ object }) => object ?? [])
  const output: Plain = {}
  // A key that is left out may have a default.
  const named = objects.flatMap(({ properties }) => [...(properties?.keys() ?? [])])
  for (const key of new Set([...Object.keys(value), ...named])) {
    const part = outputOf(
      allOf(objects.flatMap((object) => schemasOfKey(object, key))),
      getOwn(value, key),
      trial,
    )
    if (part !== undefined) setOwn(output, key, part)
  }
  return output
}

function merged(objects: readonly Plain[]): Plain {
  return Object.fromEntries(objects.flatMap((object) => Object.entries(object)))
}
