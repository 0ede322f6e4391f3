import { isDate } from '../base/plain'
import { edgesOf } from '../plan/edges'
import { isWrapper, type Node } from '../schema/node'

/** The sorts of value that a schema may take. A tuple is an `array`. */
export type InputType =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'object'
  | 'record'
  | 'array'
  | 'set'
  | 'map'
  | 'any'
  | 'other'

/** The multiples of `step` from `min` to `max`. Either may be infinite. */
export interface WholeRange {
  readonly min: number
  readonly max: number
  readonly step: number
  /** Whether the schema allows no number between them. */
  readonly isWhole: boolean
}

export interface InputForms {
  /** The nodes that an input may be of, with no wrapper, union or pipe among them. */
  readonly forms: readonly Node[]
  /** Every node on the way to them, and themselves. */
  readonly layers: readonly Node[]
  readonly optional: boolean
  readonly nullable: boolean
  readonly defaulted: boolean
}

/** Ends a chain of wrappers that builds a new schema at each step. */
const MAX_LAYERS = 1000
const NAMED_TYPES = new Set('string number bigint boolean date object record array set map any'.split(' '))

export function inputFormsOf(nodes: readonly Node[]): InputForms {
  const forms: Node[] = []
  const layers = new Set<Node>()
  const visit = (node: Node): void => {
    if (layers.has(node) || layers.size > MAX_LAYERS) return
    layers.add(node)
    if (node.kind === 'union') edgesOf(node).forEach(visit)
    else if (isWrapper(node) || node.kind === 'pipe' || node.kind === 'intersection')
      visit(edgesOf(node)[0] as Node)
    else forms.push(node)
  }
  nodes.forEach(visit)
  const all = [...layers]
  const takes = (kind: 'optional' | 'nullable', empty: unknown): boolean =>
    all.some(
      (node) =>
        node.kind === kind ||
        (node.kind === 'choice' ? node.values.includes(empty) : node.kind === 'any' && !node.opaque),
    )
  const defaulted = all.some(({ kind }) => kind === 'default')
  return {
    forms: forms.flatMap(withoutEmptyValues),
    layers: all,
    optional: all.some((node) => node.kind === 'default' && !node.isNote) || takes('optional', undefined),
    nullable: takes('nullable', null),
    defaulted,
  }
}

function withoutEmptyValues(form: Node): Node[] {
  if (form.kind !== 'choice') return [form]
  const values = form.values.filter((value) => value !== null && value !== undefined)
  return values.length > 0 ? [{ ...form, values }] : []
}

export function typesOf(forms: readonly Node[]): Set<InputType> {
  const names = forms.flatMap((form) =>
    form.kind === 'choice'
      ? form.values.map((value) => (isDate(value) ? 'date' : typeof value))
      : [form.kind === 'tuple' ? 'array' : form.kind],
  )
  return new Set(names.map((name) => (NAMED_TYPES.has(name) ? (name as InputType) : 'other')))
}

/** The whole numbers that every one of the forms allows, as the `id` in each branch of a union does. */
export function sharedRangeOf(forms: readonly Node[]): WholeRange | undefined {
  const ranges = forms.flatMap((form) => (form.kind === forms[0]?.kind ? (rangeOf(form) ?? []) : []))
  const [first] = ranges
  if (!first || ranges.length < forms.length || ranges.some(({ step }) => step !== first.step))
    return undefined
  const [min, max] = [
    Math.max(...ranges.map((each) => each.min)),
    Math.min(...ranges.map((each) => each.max)),
  ]
  const isWhole = ranges.every((each) => each.isWhole)
  return min <= max || ranges.length === 1 ? { min, max, step: first.step, isWhole } : undefined
}

function rangeOf(form: Node): WholeRange | undefined {
  if (form.kind === 'bigint') {
    const { min = -Infinity, max = Infinity, steps, range: [low, high] = [-Infinity, Infinity] } = form.rules
    const [from, to] = [Math.max(Number(min), Number(low)), Math.min(Number(max), Number(high))]
    return { min: from, max: to, step: Number(steps[0] ?? 1), isWhole: true }
  }
  if (form.kind !== 'number') return undefined
  const { min, max, minExclusive, maxExclusive, integer, steps, range } = form.rules
  const step = steps.find((each) => Number.isInteger(each) && each > 0)
  return {
    min: Math.max(minExclusive ? Math.floor(min) + 1 : Math.ceil(min), range[0]),
    max: Math.min(maxExclusive ? Math.ceil(max) - 1 : Math.floor(max), range[1]),
    step: step ?? 1,
    isWhole: integer || step !== undefined,
  }
}
