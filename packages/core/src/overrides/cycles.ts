import { LIMITS } from '../base/limits'
import { markerKind, type MarkerContents } from '../base/markers'
import { isContainer, type Plain } from '../base/plain'
import type { Path } from '../base/types/options'
import { invalidOverride, overLimit } from '../errors/refusals'

/** Refuses an override that contains itself, or nests past the limit. */
export function refuseCycles(override: unknown, at: Path = []): void {
  if (typeof override === 'object' && override !== null) visit(override, [], [...at])
}

function visit(value: object, ancestors: object[], path: PropertyKey[]): void {
  const isList = !isContainer(value)
  if (isList && markerKind(value) !== 'list') return
  if (ancestors.includes(value)) {
    const wayOut = 'Write the override as a tree, or wrap the cyclic value in unchecked().'
    throw invalidOverride([...path], 'the override is cyclic: it contains itself.', wayOut)
  }
  if (ancestors.push(value) > LIMITS.nesting + 1) throw overLimit([...path], 'nesting')
  const parts = isList ? [(value as MarkerContents).overrides] : value
  if (Array.isArray(parts)) parts.forEach((part, index) => visitPart(part, index, ancestors, path))
  else for (const key in parts) visitPart((parts as Plain)[key], key, ancestors, path)
  ancestors.pop()
}

function visitPart(part: unknown, key: PropertyKey, ancestors: object[], path: PropertyKey[]): void {
  if (typeof part !== 'object' || part === null) return
  path.push(key)
  visit(part, ancestors, path)
  path.pop()
}
