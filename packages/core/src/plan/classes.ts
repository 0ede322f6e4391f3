import { memoized } from '../base/lazy'
import type { Kind, Node } from '../schema/node'

interface Class {
  readonly name: string
  readonly prototype: unknown
}

const BUILT_INS: Partial<Record<Kind, string>> = { date: 'Date', file: 'File' }

const answersFor = memoized<Class, WeakMap<Node, boolean>>(() => new WeakMap())

/** Whether the node asks for an instance of `type`, as `z.instanceof(type)` does. */
export function asksForInstanceOf(node: Node, type: Class): boolean {
  const { typeCheck } = node
  if (!typeCheck) return BUILT_INS[node.kind] === type.name
  const answers = answersFor(type)
  // Zod 3 hides the class, so the check is shown an instance. One that takes an instance of any class is about none.
  if (!answers.has(node))
    answers.set(node, passes(typeCheck, type.prototype) && !passes(typeCheck, class {}.prototype))
  return answers.get(node) === true
}

function passes(typeCheck: (value: unknown) => unknown, prototype: unknown): boolean {
  try {
    const result = typeCheck(Object.create(prototype as object))
    if (result instanceof Promise) result.catch(() => undefined)
    return Boolean(result) && !(result instanceof Promise)
  } catch {
    return false
  }
}
