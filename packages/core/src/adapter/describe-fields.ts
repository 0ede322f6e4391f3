import { isEqual } from '../base/equal'
import type { Schema } from '../base/types/schema'
import { MockError } from '../errors/mock-error'
import { planFor } from '../preset'
import { childOf, isWrapper, type Node } from '../schema/node'
import { outputFormsOf } from './output-forms'
import { summaryOf, type ValueSummary } from './value-summary'

/** One field of an object schema. */
export interface FieldSummary {
  readonly key: string
  /** Whether every input must have it. */
  readonly required: boolean
  readonly nullable: boolean
  /** From `.describe()` or `.meta()`. */
  readonly description: string | undefined
  /** `undefined` if it has no default, or one that is not a constant. */
  readonly defaultValue: unknown
  readonly value: ValueSummary
}

const MAX_WRAPPERS = 64

/**
 * The fields that an object schema puts out, alike on every Zod major. A union of objects has the fields
 * of all its branches. For authors of tools that build a form from a schema.
 *
 * @throws MockError if the schema's output is not an object with known fields.
 */
export function describeFields(schema: Schema): FieldSummary[] {
  const objects = outputFormsOf(planFor(schema).node).forms.filter((form) => form.kind === 'object')
  if (objects.length === 0) {
    throw new MockError(
      'Expected a schema of an object with named fields. Wrap it, as in z.object({ value: schema }). ' +
        'If it ends in a transform, state the result with .pipe(z.object({ … })).',
      { code: 'invalid-schema' },
    )
  }
  const nodesByKey = new Map<string, Node[]>()
  for (const object of objects) {
    object.keys.forEach((key, i) => {
      if (typeof key === 'string') nodesByKey.set(key, [...(nodesByKey.get(key) ?? []), childOf(object, i)])
    })
  }
  return [...nodesByKey].map(([key, nodes]) => describeField(key, nodes, nodes.length === objects.length))
}

function describeField(key: string, nodes: readonly Node[], isInEveryBranch: boolean): FieldSummary {
  const outputs = nodes.map(outputFormsOf)
  const layers = nodes.flatMap(layersOf)
  return {
    key,
    required: isInEveryBranch && !outputs.some((output) => output.omittable),
    nullable: outputs.some((output) => output.nullable),
    description: layers.find((layer) => layer.description !== undefined)?.description,
    defaultValue: constantOf(layers.find((layer) => layer.kind === 'default')?.value),
    value: summaryOf(outputs.flatMap((output) => output.forms)),
  }
}

/** The node and those that it wraps, outermost first. */
function layersOf(outermost: Node): Node[] {
  const layers = [outermost]
  for (let node = outermost; (isWrapper(node) || node.kind === 'pipe') && layers.length < MAX_WRAPPERS;)
    layers.push((node = childOf(node)))
  return layers
}

function constantOf(read: (() => unknown) | undefined): unknown {
  try {
    const value = read?.()
    return isEqual(value, read?.()) ? value : undefined
  } catch {
    return undefined
  }
}
