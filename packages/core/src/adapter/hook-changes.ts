import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import { markerKind } from '../base/markers'
import { isContainer, keysOf, type Plain } from '../base/plain'
import { READERS } from '../preset'
import { sliceRows, type HookCall } from './hook-call'

/**
 * For adapter authors: whether two calls hold equal data and markers, and the very same schemas, factories
 * and functions.
 */
export function isSameHookCall(a: HookCall, b: HookCall): boolean {
  return unlessCircular(() => isSameArgument(a, b))
}

/** For adapter authors: a test of whether `after` asks the same as `before` of a row that both have. */
export function unchangedRows(before: HookCall, after: HookCall): (row: number) => boolean {
  const isRestSame = isSameHookCall(sliceRows(before, 0, 0), sliceRows(after, 0, 0))
  const [a, b] = [before, after].map(({ many, args: [rows] }) => (many && Array.isArray(rows) ? rows : []))
  return (row) => isRestSame && unlessCircular(() => isSameArgument(a?.[row], b?.[row]))
}

/** For adapter authors: a test of whether a value equals `value` as it is now, however that is edited later. */
export function equalityWith(value: unknown): (other: unknown) => boolean {
  const kept = copy(value, true)
  return (other) => unlessCircular(() => isEqual(kept, other))
}

function isSameArgument(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (READERS.isSchema(a)) return false
  if (!isOpen(a) || !isOpen(b)) return isEqual(a, b)
  const keys = keysOf(a)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    (!Array.isArray(a) || a.length === b.length) &&
    keys.length === keysOf(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameArgument(a[key], b[key]))
  )
}

/** Whether `value` may hold a marker, or is one. */
function isOpen(value: unknown): value is Plain {
  const kind = markerKind(value)
  return kind ? kind !== 'factory' : isContainer(value)
}

/** A value that contains itself overflows the stack, and counts as changed. */
function unlessCircular(compare: () => boolean): boolean {
  try {
    return compare()
  } catch {
    return false
  }
}
