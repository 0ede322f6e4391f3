import { isDate } from '../base/plain'
import { annotated } from '../schema/annotations'
import {
  changed,
  createNode,
  isWrapper,
  refined,
  withRefinement,
  withTypeCheck,
  type Node,
} from '../schema/node'
import type { Read } from '../schema/shapes'
import { CHECKS, matching, NUMBER_CHECKS, TEXT_CHECKS, VALUE_CHECKS, withNanoidLength } from './checks'
import { assumed, converterOf, piped } from './parts'
import type { Step, Valibot } from './schema'

/** Transformations that only change the static type. */
const INERT = new Set(['brand', 'flavor', 'readonly'])

/** Transformations that tidy a value and keep its type, so that the checks after them still say what to draw. */
const TIDYING = new Set(
  `trim trim_start trim_end normalize to_lower_case to_upper_case to_camel_case to_kebab_case to_pascal_case
  to_snake_case to_min_value to_max_value sort_items args returns`.split(/\s+/),
)

/** The type of schema that a transformation's output fits. */
const OUTPUT_TYPES: Record<string, string> = {
  to_number: 'number',
  to_bigint: 'bigint',
  to_date: 'date',
  to_string: 'string',
  parse_boolean: 'boolean',
}

const converts = ({ kind, type }: Step): boolean =>
  kind === 'transformation' && type !== 'guard' && !INERT.has(type) && !TIDYING.has(type)

/** Reads `v.pipe(first, ...steps)`: as one node with checks, or as two sides where the value becomes another. */
export function readPipe(first: Valibot, all: readonly Step[], read: Read): Node {
  const steps = all.filter(({ kind, type }) => kind !== 'metadata' && !INERT.has(type))
  const base = read(first)
  const takesChecks = !isWrapper(base) && !['any', 'union', 'pipe'].includes(base.kind)
  const end = steps.findIndex(
    (step) => step.kind === 'schema' || converts(step) || (!takesChecks && typeChecked(step) !== undefined),
  )
  const node =
    end < 0
      ? withChecks(base, steps, read)
      : sidesOf(piped(first, steps.slice(0, end)), steps.slice(end), read)
  return all
    .filter(({ kind }) => kind === 'metadata')
    .reduce((each, step) => annotated(each, step.metadata ?? step), node)
}

function sidesOf(near: Valibot, steps: readonly Step[], read: Read): Node {
  const end = steps.findIndex(({ kind }) => kind !== 'transformation')
  const between = end < 0 ? steps : steps.slice(0, end)
  const far = farSideOf(steps.slice(between.length), between.filter(converts).at(-1))
  const convert = far && between.length > 0 ? converterOf(between) : undefined
  const pipe = createNode({ kind: 'pipe', transforms: between.length > 0, convert }, () =>
    far ? [read(near), read(far)] : [read(near)],
  )
  return refined(pipe, ...(far ? between : steps).map(clueOf))
}

/** The schema that `steps` amount to. Where they begin with none, the conversion or a check may tell its type. */
function farSideOf(steps: readonly Step[], conversion: Step | undefined): Valibot | undefined {
  const end = steps.findIndex((step) => step.kind === 'schema' || converts(step))
  if (steps[0]?.kind === 'schema') return piped(steps[0] as Valibot, steps.slice(1))
  const checks = end < 0 ? steps : steps.slice(0, end)
  const type = OUTPUT_TYPES[conversion?.type ?? ''] ?? checks.map(typeChecked).find(Boolean)
  return type === undefined ? undefined : piped(assumed(type), steps)
}

/** The one type of schema that a check is written for, if there is one. */
function typeChecked({ type, requirement }: Step): string | undefined {
  if (type in TEXT_CHECKS || requirement instanceof RegExp) return 'string'
  if (type in NUMBER_CHECKS) return 'number'
  if (type in VALUE_CHECKS) return isDate(requirement) ? 'date' : typeof requirement
  return undefined
}

function withChecks(base: Node, steps: readonly Step[], read: Read): Node {
  let node = base
  let isTidied = false
  for (const step of steps) {
    const { type, requirement } = step
    const narrowed = (CHECKS[type] ?? (requirement instanceof RegExp ? matching : undefined))?.(
      node,
      requirement,
    )
    // A generator for the schema beneath knows nothing of this check. After `trim`, it sees another value than ours.
    if (narrowed) node = changed(isTidied ? refined(narrowed) : narrowed, { aliases: [] })
    else if (type === 'returns') node = createNode({ kind: 'function' }, () => [read(step.schema)])
    else if (TIDYING.has(type)) isTidied = true
    else node = withCode(node, step)
  }
  return withNanoidLength(node)
}

function withCode(node: Node, step: Step): Node {
  const { requirement } = step
  const check = typeof requirement === 'function' ? (requirement as (value: unknown) => unknown) : undefined
  return withRefinement(withTypeCheck(node, check), clueOf(step), (value) =>
    step['~run']({ value, typed: true }, {}),
  )
}

/** The user's function, or else the value that a check such as `includes` names, as code would spell it. */
function clueOf({ operation, requirement }: Step): unknown {
  return operation ?? (typeof requirement === 'string' ? JSON.stringify(requirement) : requirement)
}
