import { childOf, isWrapper, type Node } from '../schema/node'
import type { Validator, Verdict } from '../schema/verdict'
import { threw } from './validator'

/** What the node's `.catch()` wraps, if it has one. */
function caughtIn(node: Node): Node | undefined {
  if (node.kind === 'catch') return childOf(node)
  return isWrapper(node) && node.kind !== 'lazy' ? caughtIn(childOf(node)) : undefined
}

/** For a pipe that ends in `.catch()`: a validator that rejects the input which would only get the fallback. */
export function catchGuards(node: Node): Validator[] {
  if (node.kind !== 'pipe' || (node.transforms && !node.preprocess)) return []
  const [near, far] = node.children()
  const last = far && caughtIn(far)?.validators.at(-1)
  if (!last) return []
  const first = near?.validators.at(-1) ?? preprocessing(node.preprocess)
  const holdsValue = (verdict: Verdict): verdict is Verdict & { ok: true } =>
    verdict.ok && verdict.output !== undefined && verdict.output !== null
  return [
    {
      validate: (value, hints) => {
        const verdict = first.validate(value, hints)
        return holdsValue(verdict) ? last.validate(verdict.output, hints) : verdict
      },
      validateAsync: async (value) => {
        const verdict = await first.validateAsync(value)
        return holdsValue(verdict) ? last.validateAsync(verdict.output) : verdict
      },
    },
  ]
}

function preprocessing(preprocess = (value: unknown): unknown => value): Validator {
  return {
    validate: (value) => {
      try {
        return { ok: true, output: preprocess(value) }
      } catch (error) {
        return threw(error)
      }
    },
    validateAsync: (value) =>
      Promise.resolve(value)
        .then(preprocess)
        .then((output) => ({ ok: true, output }), threw),
  }
}
