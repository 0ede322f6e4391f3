import { markerKind } from '../base/markers'
import { isPlain } from '../base/plain'
import type { ListOptions, Seed } from '../base/types/options'
import { MockError } from '../errors/mock-error'
import { Refusal } from '../errors/refusal'
import { overLimit } from '../errors/refusals'
import type { Call } from '../errors/supply'
import { applyOptions, type Settings } from '../options/settings'
import { refuseCycles } from '../overrides/cycles'
import { rootPlanOf, type Plan } from '../plan/plan'
import { rootNodeOf } from '../plan/root'
import { overrideOf, type Override } from '../run/override'
import type { Node } from '../schema/node'
import { notASchema, type Readers } from '../schema/reader'
import { isStackOverflow } from '../schema/verdict'
import { nextSeed, type Sequence } from './sequence'

/** What a mocker binds: its options and its seeds. */
export interface Binding {
  readonly settings: Settings
  readonly sequence: () => Sequence
}

/** The checked arguments of a call. */
export interface Request {
  readonly plan: Plan
  readonly settings: Settings
  readonly seed: Seed
  /** Whether the caller gave the seed. */
  readonly isPure: boolean
  /** The first row. */
  readonly start: number
}

/** Checks a call's schema and options, and takes a seed if it has none. */
export function requestOf(
  binding: Binding,
  schema: unknown,
  options: ListOptions | undefined,
  takesStart = false,
): Request {
  const plan = planWith(binding.settings.readers, schema)
  const settings = applyOptions(binding.settings, options, takesStart)
  const seed = options?.seed ?? nextSeed(binding.sequence())
  return { plan, settings, seed, isPure: options?.seed !== undefined, start: options?.start ?? 0 }
}

/** `value`, if it is a schema. Nothing inside it is read. */
export function expectSchema(readers: Readers, value: unknown): object {
  if (readers.isSchema(value)) return value
  throw new MockError(`${notASchema(value)} ${adviceOn(readers, value)}`, { code: 'invalid-schema' })
}

/** The node of a user's schema. */
export function nodeWith(readers: Readers, schema: unknown): Node {
  try {
    return rootNodeOf(readers, expectSchema(readers, schema))
  } catch (error) {
    throw asMockError(error)
  }
}

/** The plan of a user's schema. */
export function planWith(readers: Readers, schema: unknown): Plan {
  try {
    return rootPlanOf(nodeWith(readers, schema))
  } catch (error) {
    throw asMockError(error)
  }
}

/** A call's overrides as an override. `undefined` means none. */
export function overrideFor(overrides: unknown, seed?: Seed): Override | undefined {
  try {
    refuseCycles(overrides)
  } catch (error) {
    throw asMockError(error, undefined, seed)
  }
  return overrides === undefined ? undefined : overrideOf(overrides)
}

/** What the caller should see of something thrown inside. */
export function asMockError(error: unknown, call?: Call, seed?: Seed, row?: number): unknown {
  // Wrappers do not count as nesting, so thousands of them can still use up the stack.
  const refusal = isStackOverflow(error) && !(error instanceof MockError) ? overLimit([], 'nesting') : error
  return refusal instanceof Refusal ? refusal.toError(call, seed, row) : error
}

function adviceOn(readers: Readers, value: unknown): string {
  if (markerKind(value) === 'factory') return 'Call its build(), or pass its .schema.'
  if (typeof value === 'function') return 'Call it first, as in z.string().'
  if (isPlain(value) && Object.values(value).some((field) => readers.isSchema(field)))
    return 'Wrap the fields in z.object().'
  return 'Pass a schema of Zod, Valibot or ArkType, or jsonSchema(document), as the first argument.'
}
