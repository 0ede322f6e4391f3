import { invalidOverride, overLimit } from '../errors/refusals'
import { LIMITS } from '../plan/limits'
import type { Path } from '../types/options'
import { isContainer, type Plain } from '../values/plain'
import { markerKind, type MarkerContents } from './markers'

/** Refuses an override that contains itself, or nests past the limit. */
export function refuseCycles(override: unknown, at: Path = []): void {
  if (typeof override === 'object' && override !== null) visit(override, [], [...at])
}

function visit(value: unknown, ancestors: object[], path: PropertyKey[]): void {
  if (typeof value !== 'object' || value === null) return
  const isList = markerKind(value) === 'list'
  if (!isList && !isContainer(value)) return
  if (ancestors.includes(value)) {
    const wayOut = 'Write the override as a tree, or wrap the cyclic value in unchecked().'
    throw invalidOverride([...path], 'the override is cyclic: it contains itself.', wayOut)
  }
  if (ancestors.push(value) > LIMITS.nesting + 1) throw overLimit([...path], 'nesting')
  const parts = (isList ? [(value as MarkerContents).overrides] : value) as Plain
  const isIndexed = Array.isArray(parts)
  for (const key in parts) {
    if (typeof parts[key] !== 'object') continue
    path.push(isIndexed ? Number(key) : key)
    visit(parts[key], ancestors, path)
    path.pop()
  }
  ancestors.pop()
}
