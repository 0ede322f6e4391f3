import { copy } from '../base/copy'
import { fieldBelow } from '../base/field-path'
import type { Drift } from '../base/types/drift'
import type { Schema } from '../base/types/schema'
import { Survey, wordsFor } from '../drift/survey'
import { asMockError } from '../engine/request'
import { planFor } from '../preset'

/**
 * Lists the ways in which a real answer differs from its schema: fields that are missing, unknown or invalid.
 * An unknown field is listed even where the schema would drop it without a word. Async refinements are not run.
 *
 * @example
 * findDrift(z.object({ riskScore: z.number() }), { risk_score: 0.1 })
 * // [{ kind: 'missing', path: ['riskScore'], … }, { kind: 'unknown', path: ['risk_score'], … }]
 */
export function findDrift(schema: Schema, value: unknown): Drift[] {
  const { node } = planFor(schema)
  const drifts = new Map<string, Drift>()
  try {
    // A transform may change its input.
    for (const finding of new Survey().of(node, copy(value))) {
      const { kind, path, steps } = finding
      const key = JSON.stringify([kind, path.map(String)])
      if (kind !== 'withheld' && !drifts.has(key))
        drifts.set(key, { kind, path, field: steps.reduce(fieldBelow, ''), ...wordsFor(finding) })
    }
  } catch (error) {
    throw asMockError(error)
  }
  return [...drifts.values()]
}
