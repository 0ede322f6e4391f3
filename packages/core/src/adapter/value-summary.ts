import { expectKind, type IndirectKind } from '../schema/kinds'
import { childOf, type Node } from '../schema/node'
import { outputFormsOf } from './output-forms'

/** The type of a field's output, in as much detail as a form control needs. */
export type ValueSummary =
  /** `opaque` is no JSON: a `Map`, `Set`, file, function, promise or symbol. `unknown` is mixed or unstated. */
  | { readonly kind: 'string' | 'bigint' | 'date' | 'object' | 'opaque' | 'unknown' }
  /** An enum, a boolean or literals. */
  | { readonly kind: 'choice'; readonly values: readonly unknown[] }
  /** The items of an array inside an array are `unknown`. */
  | { readonly kind: 'array'; readonly item: ValueSummary }
  /** Bounds are infinite where the schema states none. An integer has a `step`. */
  | {
      readonly kind: 'number'
      readonly min: number
      readonly max: number
      readonly minExclusive: boolean
      readonly maxExclusive: boolean
      readonly step: number | undefined
    }

const UNKNOWN: ValueSummary = { kind: 'unknown' }

/** One summary that covers all of `forms`. */
export function summaryOf(forms: readonly Node[], isItem = false): ValueSummary {
  const summaries = forms.map((form) => summaryOfForm(form, isItem))
  return summaries.length === 0 ? UNKNOWN : summaries.reduce(either)
}

function summaryOfForm(node: Node, isItem: boolean): ValueSummary {
  switch (node.kind) {
    case 'string':
    case 'bigint':
    case 'date':
    case 'object':
      return { kind: node.kind }
    case 'record':
      return { kind: 'object' }
    case 'choice':
      return { kind: 'choice', values: node.values }
    case 'number': {
      const { min, max, minExclusive, maxExclusive, steps, integer } = node.rules
      const stated = steps.filter((step) => !integer || Number.isInteger(step))
      const step = stated.length > 0 ? Math.max(...stated) : integer ? 1 : undefined
      return { kind: 'number', min, max, minExclusive, maxExclusive, step }
    }
    case 'array':
      return { kind: 'array', item: isItem ? UNKNOWN : summaryOf(outputFormsOf(childOf(node)).forms, true) }
    case 'tuple':
      return { kind: 'array', item: UNKNOWN }
    case 'any':
    case 'unreadable':
      return UNKNOWN
    default:
      expectKind<IndirectKind | 'map' | 'set' | 'file' | 'function' | 'promise' | 'symbol'>(node.kind)
      return { kind: 'opaque' }
  }
}

function either(a: ValueSummary, b: ValueSummary): ValueSummary {
  if (a.kind === 'choice' && b.kind === 'choice')
    return { kind: 'choice', values: [...new Set([...a.values, ...b.values])] }
  if (a.kind === 'array' && b.kind === 'array') return { kind: 'array', item: either(a.item, b.item) }
  if (a.kind === 'number' && b.kind === 'number') {
    const [min, max] = [Math.min(a.min, b.min), Math.max(a.max, b.max)]
    const minExclusive = [a, b].every((side) => side.min !== min || side.minExclusive)
    const maxExclusive = [a, b].every((side) => side.max !== max || side.maxExclusive)
    return {
      kind: 'number',
      min,
      max,
      minExclusive,
      maxExclusive,
      step: a.step === b.step ? a.step : undefined,
    }
  }
  if (isText(a) && isText(b)) return { kind: 'string' }
  return a.kind === b.kind ? a : UNKNOWN
}

function isText(summary: ValueSummary): boolean {
  if (summary.kind !== 'choice') return summary.kind === 'string'
  return summary.values.every((value) => typeof value === 'string')
}
