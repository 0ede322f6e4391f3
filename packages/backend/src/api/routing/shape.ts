import { tryDecodeURI, tryDecodeURIComponent } from 'hono/utils/url'
import { templateOf, WILDCARD, type Parameter, type Segment } from '../../contract/template'
import { badOption } from '../../errors'

export type PathParams = Readonly<Record<string, string>>

/** A route's path, ready to be matched and ranked. */
export interface Shape {
  readonly segments: readonly Segment[]
  readonly names: readonly string[]
  /** The same for paths that differ only in the names of their parameters. */
  readonly key: string
  readonly hasWildcard: boolean
  /** The text of each segment that has no parameter, as far as each stands for exactly one of a request's. */
  readonly literals: readonly (string | undefined)[]
  /** `path` has no slash at its end, so the root is empty. */
  match(path: string): PathParams | undefined
}

// OpenAPI allows a path only once, so some documents tell operations apart by what follows it.
const QUERY_OR_FRAGMENT = /[?#][^}]*$|[?#]\w+=.*/

export function shapeOf(path: string): Shape {
  const { segments, names } = templateOf(path.replace(QUERY_OR_FRAGMENT, ''))
  const open = segments.findIndex((segment) => segment.some(isOpen))
  // One with a user's own expression in it is made at once, so that a slip shows early.
  let expression = open < 0 ? undefined : checkedExpression(path, segments)
  return {
    segments,
    names,
    key: segments.map((segment) => `/${segment.map(keyOf).join('')}`).join(''),
    hasWildcard: segments.some((segment) => segment.some(isWildcard)),
    literals: segments.slice(0, open < 0 ? undefined : open).map(literalOf),
    match(asked) {
      const found = (expression ??= expressionOf(segments)).exec(asked)
      if (!found) return undefined
      return Object.fromEntries(
        names.map((name, i) => [name, tryDecodeURIComponent(found.groups?.[`p${i}`] ?? '')]),
      )
    },
  }
}

/** Negative if `a` is the more exact: at the first segment where they differ, text beats a parameter. */
export function byExactness(a: Shape, b: Shape): number {
  for (let i = 0; i < Math.max(a.segments.length, b.segments.length); i++) {
    const difference = exactnessOf(b.segments[i]) - exactnessOf(a.segments[i])
    if (difference !== 0) return difference
  }
  return 0
}

/** Whether some path could match both. */
export function overlaps(a: Shape, b: Shape): boolean {
  for (let i = 0; i < Math.max(a.segments.length, b.segments.length); i++) {
    const [left, right] = [a.segments[i], b.segments[i]]
    if (!left || !right) return (left ?? right)?.every(isWildcard) === true
    if (!admits(left, literalOf(right)) || !admits(right, literalOf(left))) return false
    if (left.some(isOpen) || right.some(isOpen)) return true
  }
  return true
}

/** Whether every path that `narrow` matches is matched by `wide`. */
export function covers(wide: Shape, narrow: Shape): boolean {
  const isBounded = narrow.literals.length === narrow.segments.length || wide.key.endsWith(WILDCARD)
  return wide.key === narrow.key || (wide.hasWildcard && isBounded && wide.match(narrow.key) !== undefined)
}

function admits(segment: Segment, text: string | undefined): boolean {
  if (text === undefined || segment.some(hasPattern)) return true
  return expressionOf([segment]).test(`/${text}`)
}

function exactnessOf(segment: Segment | undefined): number {
  if (!segment) return 0
  if (literalOf(segment) !== undefined) return Number.MAX_SAFE_INTEGER
  const takesSlashes = segment.some((part) => isWildcard(part) || (hasPattern(part) && part.pattern === '.+'))
  return segment.filter((part) => typeof part === 'string').join('').length + (takesSlashes ? -0.5 : 0.5)
}

function checkedExpression(path: string, segments: readonly Segment[]): RegExp {
  try {
    return expressionOf(segments)
  } catch {
    throw badOption(`The path "${path}" has a broken regular expression. Write one as in '/:id{[0-9]+}'.`)
  }
}

function expressionOf(segments: readonly Segment[]): RegExp {
  let count = 0
  const sources = segments.map((segment, i) => {
    const isLast = i === segments.length - 1
    if (segment.every(isWildcard)) return isLast ? '(?:/.*)?' : '/[^/]+'
    const parts = segment.map((part, at) => {
      if (typeof part === 'string') return tryDecodeURI(part).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      if (isWildcard(part)) return isLast ? '.*' : '[^/]*'
      // In `{id}{format}`, the second starts at the dot.
      const text = typeof segment[at + 1] === 'object' ? '[^/.]+' : '[^/]+'
      return `(?<p${count++}>${part.pattern?.replace(/^\^|(?<!\\)\$$/g, '') ?? text})`
    })
    return `/${parts.join('')}`
  })
  return new RegExp(`^${sources.join('')}$`, 's')
}

function literalOf([first, ...others]: Segment): string | undefined {
  return typeof first === 'string' && others.length === 0 ? tryDecodeURI(first) : undefined
}

function keyOf(part: string | Parameter): string {
  return typeof part === 'string' ? part : isWildcard(part) ? WILDCARD : `{${part.pattern ?? ''}}`
}

function isWildcard(part: string | Parameter): boolean {
  return typeof part !== 'string' && part.name === WILDCARD
}

function hasPattern(part: string | Parameter): part is Parameter {
  return typeof part !== 'string' && part.pattern !== undefined
}

/** Whether it may take in slashes. */
function isOpen(part: string | Parameter): boolean {
  return isWildcard(part) || hasPattern(part)
}
