import { copy } from '../base/copy'
import { childOf, isWrapper, type Node } from './node'
import { threw, type Rejected, type Validator, type Verdict } from './verdict'

/** What the node's `.catch()` wraps, if it has one. */
function caughtIn(node: Node): Node | undefined {
  if (node.kind === 'catch') return childOf(node)
  return isWrapper(node) && node.kind !== 'lazy' ? caughtIn(childOf(node)) : undefined
}

type Threw = (error: unknown) => Rejected

/**
 * For a pipe that ends in `.catch()`: a validator that rejects the input which would only get the fallback.
 * `parseThrew` judges what the function between its sides throws.
 */
export function catchGuards(node: Node, parseThrew: Threw = threw): Validator[] {
  if (node.kind !== 'pipe') return []
  const [near, far] = node.children()
  const last = far && caughtIn(far)?.validators.at(-1)
  if (!last) return []
  const stages = [
    ...(near?.validators.slice(-1) ?? []),
    ...(node.convert ? [converting(node.convert, parseThrew)] : []),
    last,
  ]
  // An empty value has no content to lose, so it may get the fallback.
  const goesOn = (verdict: Verdict, stage: Validator): verdict is Verdict & { ok: true } =>
    verdict.ok && (stage !== last || (verdict.output !== undefined && verdict.output !== null))
  return [
    {
      validate: (value, hints) => {
        let verdict = { ok: true, output: copy(value, 'all') } as Verdict
        for (const stage of stages)
          if (goesOn(verdict, stage)) verdict = stage.validate(verdict.output, hints)
        return verdict
      },
      validateAsync: async (value) => {
        let verdict = { ok: true, output: copy(value, 'all') } as Verdict
        for (const stage of stages)
          if (goesOn(verdict, stage)) verdict = await stage.validateAsync(verdict.output)
        return verdict
      },
    },
  ]
}

function converting(convert: (value: unknown) => unknown, parseThrew: Threw): Validator {
  return {
    validate: (value) => {
      try {
        return { ok: true, output: convert(value) }
      } catch (error) {
        return parseThrew(error)
      }
    },
    validateAsync: (value) =>
      Promise.resolve(value)
        .then(convert)
        .then((output) => ({ ok: true, output }), parseThrew),
  }
}
