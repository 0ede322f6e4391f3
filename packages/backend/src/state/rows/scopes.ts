import { sharedParents } from '../read/catalog'
import type { Resource } from '../read/resource'
import type { Step } from '../read/tree'
import type { Scope } from './row'

/** The keys that a parameter may have, as the rows are now or as they were generated. */
export interface KeySource {
  keysIn(resource: Resource, scope: Scope): readonly string[]
  /** For a parameter that no table has values for. */
  sampleFor(step: Step): string
}

/** The parents among which a row is looked for, where a path does not say. */
export const MAX_SEARCHED = 300

/** Every scope of a table that starts with `prefix`. There may be very many, so they come one by one. */
export function* scopesOf(source: KeySource, resource: Resource, prefix: Scope): Generator<Scope> {
  if (prefix.length >= resource.depth) yield prefix.slice(0, resource.depth)
  else
    for (const key of valuesOf(source, resource, prefix)) yield* scopesOf(source, resource, [...prefix, key])
}

/** The values of the parameter that follows `prefix`. */
export function* valuesOf(source: KeySource, resource: Resource, prefix: Scope): Generator<string> {
  const parent = resource.parentTables[prefix.length]
  if (!parent || (parent.count === 0 && parent.isOpen))
    yield source.sampleFor(resource.home.step.parameters[prefix.length] as Step)
  else for (const scope of scopesOf(source, parent, prefix)) yield* source.keysIn(parent, scope)
}

/** The part of a row's scope that a table which it links to shares. */
export function reachOf(from: Resource, to: Resource, scope: Scope): Scope {
  return scope.slice(0, sharedParents(from.home.step.parameters, to.home.step.parameters))
}

export function firstOf<T>(items: Iterable<T>, most: number): T[] {
  const first: T[] = []
  for (const item of items) if (first.push(item) >= most) break
  return first
}
