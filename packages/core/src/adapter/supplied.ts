// A tool supplies values, such as references, wherever the user's own overrides leave room for them.
import { derive, markerKind, Stack, type MarkerContents } from '../base/markers'
import { getOwn, isContainer, isMap, isPlain, isSet, keysOf, setOwn } from '../base/plain'
import type { MockContext, Path } from '../base/types/options'
import { FACTORY_SOURCE, sourceOf } from '../overrides/factories'
import { withLayersOf } from '../overrides/layers'
import type { RunRecord } from '../run/record'

/**
 * One override that has all of `stated`, and `supplied` beneath it. Unlike layers, the two also merge
 * item by item in an array. `answers` holds what the callbacks have returned for this mock so far.
 */
export function over(stated: unknown, supplied: unknown, answers: RunRecord): unknown {
  // These are supplied whole, with what is stated in them already.
  if (isSet(supplied) || isMap(supplied)) return supplied
  if (!isContainer(supplied)) return stated
  const inner = (part: unknown): unknown => (part === undefined ? supplied : over(part, supplied, answers))
  if (typeof stated === 'function')
    return (context: MockContext) =>
      over(
        answers.remember(stated, context.path, () => stated(context)),
        supplied,
        answers,
      )
  if (stated instanceof Stack)
    return new Stack(inner(stated.lower), withSuppliedItems(stated.upper, supplied, answers))

  const { count, overrides, compute } = Object(stated) as MarkerContents
  switch (markerKind(stated)) {
    case 'factory': {
      const source = sourceOf(stated)
      return Object.create(stated as object, {
        [FACTORY_SOURCE]: { value: { ...source, overrides: inner(source.overrides) } },
      })
    }
    case 'derive':
      return derive((parent) => over((compute as (parent: unknown) => unknown)(parent), supplied, answers))
    case 'list': {
      const items = new Array<unknown>(count as number)
      return Array.isArray(supplied)
        ? over(overrides === undefined ? items : items.fill(overrides), supplied, answers)
        : supplied
    }
  }
  const isAlike = Array.isArray(supplied) ? Array.isArray(stated) : isPlain(stated)
  if (!isAlike) return stated
  const result = Array.isArray(stated)
    ? stated.slice()
    : withLayersOf(stated as object, { ...(stated as object) })
  for (const key of keysOf(supplied)) {
    if (Array.isArray(result) && !(Number(key) < result.length)) continue
    const part = getOwn(supplied, key)
    setOwn(result, key, Object.hasOwn(result, key) ? over(getOwn(result, key), part, answers) : part)
  }
  return result
}

/** The upper of two layers, with what is supplied only in the arrays by which it replaces the lower's. */
function withSuppliedItems(upper: unknown, supplied: unknown, answers: RunRecord): unknown {
  if (Array.isArray(supplied)) return over(upper, supplied, answers)
  if (!isPlain(supplied)) return upper
  if (typeof upper === 'function')
    return (context: MockContext) =>
      withSuppliedItems(
        answers.remember(upper, context.path, () => upper(context)),
        supplied,
        answers,
      )
  if (!isPlain(upper)) return upper
  const result = withLayersOf(upper, { ...upper })
  for (const key of keysOf(upper))
    setOwn(result, key, withSuppliedItems(upper[key], getOwn(supplied, key), answers))
  return result
}

/** Whether an override says anything of the value at `path`. What a `derive` gives is known only as a whole. */
export function states(override: unknown, path: Path, answers: RunRecord, depth = 0): boolean {
  const key = path[depth]
  if (key === undefined) return true
  const here = (part: unknown): boolean => part !== undefined && states(part, path, answers, depth)
  if (typeof override === 'function') return here(answers.answerOf(override, path.slice(0, depth)))
  if (override instanceof Stack) return here(override.upper) || here(override.lower)
  if (isSet(override) || isMap(override)) return true
  if (markerKind(override) === 'factory') return here(sourceOf(override).overrides)
  const part =
    markerKind(override) === 'list' ? (override as MarkerContents).overrides : getOwn(override, key)
  const isWritten = part !== undefined || (isContainer(override) && Object.hasOwn(override, key))
  return isWritten && states(part, path, answers, depth + 1)
}
