import { getOwn, isPlain, schemasIn, setOwn } from '@mocksmith/core/adapter'
import type { Database } from '../../db/database'
import type { Layout } from '../../layout/layout'
import type { Store } from '../../store/store'
import type { Row } from '../../store/table'
import type { ApiOptions } from '../../types/api'
import type { DeclaredResponse } from '../../types/operation'
import { isEmpty, mapValues, type Plain } from '../../values/paths'
import { toWire } from '../../values/wire'
import type { Call } from '../call'
import { JSON_TYPE } from '../media-types'
import type { Params, Renames } from '../request/search'
import { json } from '../responses'
import { embedsOf, expectOnlyEmbeds, queryOf } from './query'
import type { Relation } from './relations'
import { firstSorted } from './sort'

/** The options that shape json-server's dialect. */
export interface Dialect {
  readonly exposed: readonly Layout[]
  readonly renames: Renames
  readonly envelope: ApiOptions['list']
}

/** A request to one of a table's routes. */
export interface TableCall extends Call {
  readonly dialect: Dialect
  readonly database: Database
  /** The query, in json-server's names. */
  readonly search: Params
}

/** Checks the query of a request about one row, before anything is written. Returns what makes the row's JSON. */
export function rowWriter(
  layout: Layout,
  { search, dialect, database: { store } }: TableCall,
): (row: Row) => Plain {
  expectOnlyEmbeds(search)
  const embeds = embedsOf({ ...dialect, store }, layout, search)
  return (row) => jsonOf(store, layout, row, embeds)
}

/** The page of `all` that the request asks for. */
export function listResponse(layout: Layout, all: readonly Row[], call: TableCall): Response {
  const [{ store }, { exposed, envelope }] = [call.database, call.dialect]
  const { filters, sorts, start, limit } = queryOf({ store, exposed }, layout, call.search)
  const embeds = embedsOf({ store, exposed }, layout, call.search)
  const found = filters.reduce((rows, filter) => rows.filter(filter), all)
  const total = found.length
  const rows = firstSorted(found, sorts, start + (limit ?? Infinity))
    .slice(start)
    .map((row) => jsonOf(store, layout, row, embeds))
  const page = limit ? Math.floor(start / limit) + 1 : 1
  const body = envelope ? toWire(envelope({ rows, total, page, perPage: limit ?? total })) : rows
  return json(body, 200, { 'X-Total-Count': String(total), ...pageLinks(call, page, limit, total) })
}

/** An envelope is a function, so only a trial tells where it puts the rows. Nothing is said of its other fields. */
export function listDeclaration({ schema }: Layout, { envelope }: Dialect): DeclaredResponse {
  const rows: Plain[] = []
  const shapeOf = (value: unknown): unknown => {
    if (value === rows) return { type: 'array', items: schema }
    return isPlain(value) ? { type: 'object', properties: mapValues(value, shapeOf) } : {}
  }
  let content: DeclaredResponse['content'] | undefined
  return {
    get content() {
      const trial = (): unknown => (envelope ? envelope({ rows, total: 0, page: 1, perPage: 1 }) : rows)
      return (content ??= { [JSON_TYPE]: schemasIn({}).schema(shapeOf(trial())) })
    },
  }
}

function jsonOf(
  store: Store,
  { route, outline }: Layout,
  row: Row,
  embeds: ReadonlyMap<string, Relation>,
): Plain {
  const body = toWire(row.content.input) as Plain
  for (const [name, { isList, rowsOf }] of embeds) {
    // A field of the row's own keeps its place, unless it holds the keys that are being expanded.
    const holdsKeys = route.fields.has(name) && ![getOwn(body, name)].flat().some(isPlain)
    if (outline.fields.has(name) && !holdsKeys) continue
    const related = rowsOf(store, row).map(({ content }) => toWire(content.input))
    if (isList || related.length > 0) setOwn(body, name, isList ? related : related[0])
  }
  return body
}

/** json-server's `Link` header, for a request with `_page`. */
function pageLinks(
  { url, search, dialect: { renames } }: TableCall,
  page: number,
  limit: number | undefined,
  total: number,
): Record<string, string> {
  if (isEmpty(search.get('_page')) || !limit || total <= limit) return {}
  const last = Math.ceil(total / limit)
  const name = [...url.searchParams.keys()].find((key) => renames.get(key) === '_page') ?? '_page'
  const pages = { first: 1, prev: page - 1, next: page + 1, last }
  const links = Object.entries(pages).flatMap(([rel, number]) => {
    const target = new URL(url)
    target.searchParams.set(name, String(number))
    return number >= 1 && number <= last ? [`<${target.href}>; rel="${rel}"`] : []
  })
  return { Link: links.join(', ') }
}
