import { memoized, outlineOf, wordsOf, type Outline } from '@mocksmith/core/adapter'
import type { Operation } from '../../types/operation'
import { takenBy } from './bodies'
import { hasFields } from './fields'

/** A value by which a request says which rows it wants. */
export interface Parameter {
  readonly in: 'query' | 'body'
  readonly path: readonly string[]
  /** As a query writes it: `limit`, `page[size]`. */
  readonly name: string
  readonly words: readonly string[]
  readonly outline: Outline
}

const MAX_DEPTH = 3

/** The leaves of an operation's query, and of its body, by which a search may be posted. */
export const parametersOf = memoized((operation: Operation): readonly Parameter[] => {
  const leaves = (place: Parameter['in'], outline: Outline | undefined, path: string[]): Parameter[] => {
    if (!outline) return []
    if (hasFields(outline) && path.length < MAX_DEPTH)
      return [...outline.fields].flatMap(([key, field]) => leaves(place, field, [...path, key]))
    const name = path.map((key, i) => (i === 0 ? key : `[${key}]`)).join('')
    return path.length > 0 ? [{ in: place, path, name, words: wordsOf(name), outline }] : []
  }
  return [
    ...leaves('query', operation.query && outlineOf(operation.query), []),
    ...leaves('body', takenBy(operation), []),
  ]
})
