import { ABSENT } from '../base/path'
import { isPlain } from '../base/plain'
import { bigIntEdges } from '../generate/bigint'
import { numberEdges } from '../generate/number'
import { takesAnything } from '../plan/edges'
import { planOf, type Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { farSideOf, inputsFor } from '../run/preimages'
import { signatureOf } from '../schema/issue'
import { ANY_SIZE, type NumberRules } from '../schema/rules'
import { NOTHING } from '../search/problem'
import { tidy } from '../search/quantities'
import { Slot } from '../search/slot'
import type { Place } from './places'
import { fileOf, MAX_CASE, withCount } from './sized'
import { textBreaches } from './text-breaches'

/** One rule of a place, and values that should break it alone, best first. */
export type Breach = readonly [label: string, values: readonly unknown[]]

const OTHER_TYPES = [42, 'text', true, {}, null]

/** The ways to break the readable rules of a place. Zod is asked later whether each really does. */
export function* breachesAt({ slot, branchOf, isFree }: Place): Iterable<Breach> {
  const { core } = slot.plan
  const { node } = core
  const { value } = slot
  if (node.kind === 'object' && node.unknownKeys === 'reject' && isPlain(value))
    yield ['unknown key', [{ ...value, unexpectedKey: true }]]
  if (!isFree) return

  if (!branchOf && slot.parent?.core.is('object')) yield ['missing', [ABSENT]]
  if (!branchOf && node.kind !== 'choice' && (slot.parent || !isPlain(value))) {
    yield ['wrong type', OTHER_TYPES.filter((other) => other === null || typeof other !== typeof value)]
  }
  if (node.kind === 'choice' && !branchOf) {
    const isBoolean = node.values.length === 2 && typeof value === 'boolean'
    yield [
      isBoolean ? 'wrong type' : 'not an allowed value',
      [...(typeof value === 'number' ? [value + 1000] : []), 'unknown', 'not allowed'],
    ]
  }
  yield* ruleBreaches(slot)
  for (const layer of slot.plan.layers) if (layer.is('pipe')) yield* farSideBreaches(layer, slot)
}

/** The rules that a pipe states for its output, each broken by an input that fails in just that way. */
function* farSideBreaches(pipe: Plan<'pipe'>, { site, value }: Slot): Iterable<Breach> {
  const far = farSideOf(pipe)
  // The near side of a `preprocess` has no rules, so those of its far side are shown already.
  const verdict = far && !takesAnything(pipe.node) ? judge(pipe, site, value) : undefined
  if (!far || !verdict?.ok) return
  const faultOf = (plan: Plan, input: unknown): string | undefined => {
    const judged = judge(plan, site, input)
    return judged.ok ? undefined : signatureOf(judged.issues)
  }
  const inputsOf = (output: unknown): unknown[] => {
    const fault = output === NOTHING ? undefined : faultOf(far, output)
    return fault === undefined
      ? []
      : inputsFor(pipe, output).filter((input) => faultOf(pipe, input) === fault)
  }
  if (far.core.is('choice')) yield ['not an allowed value', inputsOf('unknown')]
  for (const [label, outputs] of ruleBreaches(new Slot(far, site, verdict.output)))
    yield [label, outputs.flatMap(inputsOf)]
}

function* ruleBreaches(slot: Slot): Iterable<Breach> {
  const { core } = slot.plan
  const { node } = core
  const { value } = slot
  if (node.kind === 'string' && typeof value === 'string') yield* textBreaches(slot, node.rules, value)
  if (node.kind === 'number' && typeof value === 'number') yield* numberBreaches(node.rules, value)
  if (node.kind === 'bigint' && typeof value === 'bigint') {
    const { lowest, highest } = bigIntEdges(node.rules)
    const step = node.rules.steps.reduce((a, b) => a * b, 1n)
    if (lowest !== undefined) yield ['too low', [lowest - step]]
    if (highest !== undefined) yield ['too high', [highest + step]]
    if (step !== 1n) yield ['not a multiple', [value + 1n, value - 1n]]
  }
  if (node.kind === 'date') {
    if (Number.isFinite(node.rules.min)) yield ['too early', [new Date(node.rules.min - 1)]]
    if (Number.isFinite(node.rules.max)) yield ['too late', [new Date(node.rules.max + 1)]]
  }
  if (node.kind === 'tuple' && Array.isArray(value))
    yield* [
      ['too few', [value.slice(0, node.length - 1)]],
      ['too many', [[...value, value.at(-1)]]],
    ] as const
  if (node.kind === 'record' && isPlain(value))
    yield ['invalid key', ['not a key!', ''].map((key) => ({ ...value, [key]: Object.values(value)[0] }))]
  if (node.kind === 'file') {
    const { size, mimeTypes } = node
    if (size.min > 0) yield ['too small', [fileOf(slot, size.min - 1, mimeTypes?.[0])]]
    if (size.max <= MAX_CASE.bytes) yield ['too large', [fileOf(slot, size.max + 1, mimeTypes?.[0])]]
    if (mimeTypes) yield ['wrong MIME type', [fileOf(slot, size.min, 'application/x-unknown')]]
  } else if ('size' in node) {
    const unbounded: Plan = planOf({ ...node, size: ANY_SIZE, validators: [], opaque: false }, core.name)
    if (node.size.min > 0) yield ['too few', [withCount(unbounded, slot.site, node.size.min - 1, value)]]
    if (node.size.max <= MAX_CASE.items)
      yield ['too many', [withCount(unbounded, slot.site, node.size.max + 1, value)]]
  }
}

function* numberBreaches(rules: NumberRules, value: number): Iterable<Breach> {
  const { lowest, highest } = numberEdges(rules)
  const step = rules.steps.reduce((a, b) => a * b, 1)
  const past = (bound: number, edge: number, outward: number): number[] => [
    // A bound that is not itself allowed is the sharpest test.
    ...(bound === edge ? [] : [bound]),
    ...[step, 1, 2 * step, Math.abs(edge)].map((gap) => tidy(edge + outward * gap)),
  ]
  if (lowest !== undefined) yield ['too low', past(rules.min, lowest, -1)]
  if (highest !== undefined) yield ['too high', past(rules.max, highest, 1)]
  if (rules.integer) yield ['not an integer', [value + 0.5, value - 0.5]]
  if (rules.steps.length > 0)
    yield ['not a multiple', [1, -1, step / 2, -step / 2].map((gap) => tidy(value + gap))]
}
