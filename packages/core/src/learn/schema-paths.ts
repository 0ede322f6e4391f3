import { ANY_ITEM, ANY_KEY, type FieldStep } from '../base/field-path'
import { fieldOf, formsOf } from '../drift/forms'
import type { Node } from '../schema/node'

/** The nodes at a path of a schema: several beneath a union, and none if it has no such path. */
export function nodesAt(root: Node, steps: readonly FieldStep[]): Node[] {
  return steps.reduce(
    (nodes: Node[], step) => nodes.flatMap(formsOf).flatMap((form) => nodeBelow(form, step) ?? []),
    [root],
  )
}

function nodeBelow(form: Node, step: FieldStep): Node | undefined {
  if (typeof step === 'string') return fieldOf(form, step)
  if (step === ANY_KEY) return form.kind === 'record' ? form.children()[1] : undefined
  if (form.kind === 'tuple') return form.children()[step === ANY_ITEM ? form.length : (step as number)]
  return form.kind === 'array' && step === ANY_ITEM ? form.children()[0] : undefined
}
