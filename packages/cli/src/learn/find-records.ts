import type { Schema } from '@mocksmith/core'
import {
  isPlain,
  outlineOf,
  singular,
  wordsOf,
  type NamedRecord,
  type Outline,
} from '@mocksmith/core/adapter'

/** A table, or a schema, that records may be of. */
export interface Target {
  readonly name: string
  readonly schema: Schema
}

/** An object with this share of a table's keys is one of its rows. */
const MOST = 0.6
const MAX_DEPTH = 12

const nounsIn = (text: string): string => ` ${wordsOf(text).map(singular).join(' ')} `

/**
 * The outermost objects in `value` that are rows of a target, whatever envelopes they are in.
 *
 * @param place Where the value is from: a route or a file's name. A target that it names needs fewer keys.
 * @param outline What a contract declares for the value. A row is then learnt as the view that it is.
 */
export function findRecords(
  value: unknown,
  targets: readonly Target[],
  place: string,
  outline?: Outline,
  depth = 0,
): NamedRecord[] {
  const below = (each: unknown, at: string, inner: Outline | undefined): NamedRecord[] =>
    depth < MAX_DEPTH ? findRecords(each, targets, at, inner, depth + 1) : []
  if (Array.isArray(value)) return value.flatMap((item) => below(item, place, outline?.item))
  if (!isPlain(value)) return []
  const view = outline?.fields.size ? outline : undefined
  const target = likest(Object.keys(value), targets, nounsIn(place))
  if (target) return [{ name: target.name, schema: view?.schema ?? target.schema, record: value }]
  return Object.entries(value).flatMap(([key, each]) =>
    below(each, `${place} ${key}`, outline?.fields.get(key) ?? outline?.rest),
  )
}

function likest(keys: readonly string[], targets: readonly Target[], nouns: string): Target | undefined {
  const scored = targets.map((target) => {
    // Of `/teams/:id/notes`, the last noun counts for most.
    const named = nouns.lastIndexOf(nounsIn(target.name))
    const fits = outlineOf(target.schema).branches.map(({ fields }) => {
      const shared = keys.filter((key) => fields.has(key)).length
      const isRow = shared >= MOST * fields.size || (named >= 0 && shared >= Math.max(2, MOST * keys.length))
      return isRow && shared > 0
        ? shared / (keys.length + fields.size) + (named < 0 ? 0 : 0.1 + (0.1 * named) / nouns.length)
        : 0
    })
    return { target, score: Math.max(0, ...fits) }
  })
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.target
}
