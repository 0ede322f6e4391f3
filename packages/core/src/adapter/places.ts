// A place in a schema, as a schema of its own.
import { lazy } from '../base/lazy'
import type { Schema } from '../base/types/schema'
import { changed, childOf, createNode, isWrapper, type Node } from '../schema/node'
import { schemaOfNode } from '../schema/own'
import { validate, validateAsync, type Validator, type Verdict } from '../schema/verdict'

/** Ends a chain of wrappers that leads back to itself. */
const MAX_WRAPPERS = 64

/** A node and those that it wraps, outermost first. */
export function wrappersOf(node: Node): Node[] {
  const layers = [node]
  while (isWrapper(node) && layers.length < MAX_WRAPPERS) layers.push((node = childOf(node)))
  return layers
}

/** What the uses of one schema have in common. */
export function identityOf(node: Node): object {
  const core = wrappersOf(node).at(-1) as Node
  return core.origin ?? (core.aliases.at(-1) as object | undefined) ?? core
}

/** The schema of the values that any of `nodes` holds when it is neither left out nor `null`. */
export function schemaOfPlace(nodes: readonly Node[]): Schema {
  return schemaOfNode(
    lazy(() => {
      const held = [...new Set(nodes.map(heldBy))]
      if (held.length === 1) return held[0] as Node
      const union = createNode({ kind: 'union', discriminator: undefined }, () => held)
      return changed(union, { validators: [anyOf(held)] })
    }),
  )
}

function heldBy(node: Node): Node {
  const onlyAllowsEmpty = ({ kind, opaque }: Node): boolean =>
    !opaque && (kind === 'optional' || kind === 'nullable' || kind === 'default')
  return wrappersOf(node).find((layer) => !onlyAllowsEmpty(layer)) ?? node
}

function anyOf(nodes: readonly Node[]): Validator {
  const best = (verdicts: readonly Verdict[]): Verdict =>
    verdicts.find((verdict) => verdict.ok || verdict.needsAsync) ?? (verdicts[0] as Verdict)
  return {
    validate: (value) => best(nodes.map(({ validators }) => validate(validators, value))),
    validateAsync: (value) =>
      Promise.all(nodes.map(({ validators }) => validateAsync(validators, value))).then(best),
  }
}
