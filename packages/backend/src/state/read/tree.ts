import { templateOf, type Segment } from '../../contract/template'
import type { Operation } from '../../types/operation'
import { entry } from './memo'

/** One step of a path: a word, or a parameter. Paths that start alike share their steps. */
export interface Step {
  readonly parent: Step | undefined
  /** The word, or the name that the first operation gave the parameter. */
  readonly name: string
  readonly isParameter: boolean
  /** The steps on the way here that are parameters, this one included. */
  readonly parameters: readonly Step[]
  readonly words: Map<string, Step>
  /** The parameter that may follow. */
  item: Step | undefined
  /** Those that end here. */
  readonly operations: Operation[]
}

/** Where an operation ends, and what it calls each parameter on the way. */
export interface Route {
  readonly step: Step
  readonly names: readonly string[]
}

export interface Tree {
  readonly steps: readonly Step[]
  readonly routes: ReadonlyMap<Operation, Route>
}

const FORMAT = /\.(json|xml|ya?ml)$/i

/** Reads only the paths, which is quick for the largest contract. */
export function treeOf(operations: readonly Operation[]): Tree {
  const steps: Step[] = []
  const stepAfter = (parent: Step | undefined, name: string, isParameter: boolean): Step => {
    const parameters = [...(parent?.parameters ?? [])]
    const step: Step = {
      parent,
      name,
      isParameter,
      parameters,
      words: new Map(),
      item: undefined,
      operations: [],
    }
    if (isParameter) parameters.push(step)
    steps.push(step)
    return step
  }
  const root = stepAfter(undefined, '', false)
  const routes = new Map<Operation, Route>()
  for (const operation of operations) {
    const names: string[] = []
    let step = root
    for (const part of templateOf(operation.path).segments.flatMap(partsOf)) {
      const from = step
      if (typeof part === 'string') step = entry(from.words, part, () => stepAfter(from, part, false))
      else {
        step = from.item ??= stepAfter(from, part.name, true)
        names.push(part.name)
      }
    }
    step.operations.push(operation)
    routes.set(operation, { step, names })
  }
  return { steps, routes }
}

/** `{id}:archive` and `notes.list` are two steps each. The name of a format is none. */
function partsOf(segment: Segment): Segment {
  const [dot, last] = segment.slice(-2)
  const hasFormat =
    typeof dot === 'string' && dot.endsWith('.') && typeof last === 'object' && last.name === 'format'
  return (hasFormat ? segment.slice(0, -1) : segment).flatMap<Segment[number]>((part) =>
    typeof part === 'string'
      ? (part.replace(FORMAT, '').match(/[\p{L}\p{N}][\p{L}\p{N}_-]*/gu) ?? [])
      : [part],
  )
}

export function operationAt(step: Step | undefined, ...methods: string[]): Operation | undefined {
  return methods.flatMap((method) => step?.operations.filter((each) => each.method === method) ?? [])[0]
}

/** The nearest operation at a step or beyond it, which says what its parameter is. */
export function operationBeneath(step: Step): Operation {
  return (
    operationAt(step, 'GET') ??
    step.operations[0] ??
    operationBeneath(step.item ?? ([...step.words.values()][0] as Step))
  )
}

/** Whether a parameter is only the first part of a key, as `owner` is in `/repos/{owner}/{repo}`. */
export function isPartOfKey(step: Step): boolean {
  return step.isParameter && step.operations.length === 0 && step.words.size === 0
}

/** The steps from this one back to the root. */
export function wayBack(step: Step | undefined): Step[] {
  return step ? [step, ...wayBack(step.parent)] : []
}

/** This step, and all that follow it. */
export function stepsFrom(step: Step): Step[] {
  return [step, ...[...step.words.values(), ...(step.item ? [step.item] : [])].flatMap(stepsFrom)]
}
