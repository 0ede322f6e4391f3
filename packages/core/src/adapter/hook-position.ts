import { isContainer } from '../base/plain'
import { createSequence, defaultSequence } from '../engine/sequence'
import { planFor } from '../preset'
import type { Node } from '../schema/node'
import { argumentsOf, schemaOf, type HookCall } from './hook-call'

const OUTLINE_DEPTH = 4

/** Text that describes a call, and is equal for two runs of it although its arguments are written inline. */
export interface CallOutline {
  /** The fields of the schema. */
  readonly shape: string
  /** The count and the overridden fields, with those values that are primitives. */
  readonly stated: string
}

/** For adapter authors: what to know a call by when its component mounts again. */
export function callOutlineOf(call: Pick<HookCall, 'source' | 'many' | 'args'>): CallOutline {
  const { count, overrides } = argumentsOf(call)
  const fields = isContainer(overrides) ? Object.entries(overrides) : []
  return {
    shape: outlineOfNode(planFor(schemaOf(call.source)).node, OUTLINE_DEPTH),
    stated: [count, ...fields.flat()].map((part) => (Object(part) === part ? '' : String(part))).join(),
  }
}

function outlineOfNode(node: Node, depth: number): string {
  if (node.kind === 'object') return `{${node.keys.map(String).join()}}`
  const children = depth === 0 ? [] : node.children().map((child) => outlineOfNode(child, depth - 1))
  return `${node.kind}(${children.join()})`
}

/**
 * For adapter authors: state that `resetSeed` replaces, as the Jest adapter has it do before each test.
 * `prefix` goes before ids, so that they vary with the seed. It is empty for the default one.
 */
export function untilResetSeed<State>(create: (prefix: string) => State): () => State {
  let current: { readonly restarts: number; readonly state: State } | undefined
  return () => {
    const { start, restarts } = defaultSequence()
    if (current?.restarts !== restarts)
      current = { restarts, state: create(start === createSequence().start ? '' : `${start}/`) }
    return current.state
  }
}
