import { MockError } from '@mocksmith/core'
import { getOwn, setOwn } from '@mocksmith/core/adapter'
import type { Database } from '../db/database'
import { sparse } from '../db/sparse'
import { planCreate, planDelete, planUpdate, type Write } from '../db/writes'
import { breachOf } from '../errors'
import type { Layout } from '../layout/layout'
import { SPARSE } from '../rows/exact'
import { NO_FIT, valueNaming } from '../rows/fit'
import type { Row } from '../store/table'
import type { ApiOptions } from '../types/api'
import { isEmpty, valueAt, type Path, type Plain } from '../values/paths'
import { keyTextOf, toWire } from '../values/wire'
import type { Call, Endpoint } from './endpoint'
import { embedsOf, expectOnlyEmbeds, queryOf } from './query'
import { relationsOf, type Relation } from './relations'
import { faultsOf, HttpError, json, rejection } from './responses'
import { fieldsIn } from './row-body'
import { sorted } from './sort'

/** The routes of one table, as json-server has them. */
export function tableEndpoints(database: Database, layout: Layout, envelope: ApiOptions['list']): Endpoint[] {
  const rowAt = ({ params: { id = '' } }: Call): Row => {
    const row = database.table(layout).find(layout.key.length > 1 ? keyTextOf(id.split(',')) : id)
    if (row) return row
    throw new HttpError(404, `"${layout.name}" has no row with the key ${JSON.stringify(id)}.`)
  }

  const shown = (of: Layout, row: Row, embeds: ReadonlyMap<string, Relation>): Plain => {
    const body = toWire(row.content.input) as Plain
    for (const [name, { isList, rowsOf }] of embeds) {
      // A field of the row's own keeps its place, unless it holds the keys that are being expanded.
      const at = of.route.fields.get(name)
      if (of.outline.fields.has(name) && (at?.reference ?? at?.item?.reference)?.isEmbedded !== false)
        continue
      const related = rowsOf(database.store, row).map(({ content }) => toWire(content.input))
      if (isList || related.length > 0) setOwn(body, name, isList ? related : related[0])
    }
    return body
  }

  const one = (of: Layout, call: Call): ((row: Row) => Plain) => {
    expectOnlyEmbeds(call.query)
    const embeds = embedsOf(of, call.query)
    return (row) => shown(of, row, embeds)
  }

  const list = (of: Layout, all: readonly Row[], call: Call): Response => {
    const { filters, sorts, start, limit } = queryOf(database.store, of, call.query)
    const embeds = embedsOf(of, call.query)
    const found = filters.reduce((rows, filter) => rows.filter(filter), all)
    const total = found.length
    const rows = sorted(found, sorts)
      .slice(start, limit === undefined ? undefined : start + limit)
      .map((row) => shown(of, row, embeds))
    const page = limit ? Math.floor(start / limit) + 1 : 1
    const body = envelope ? envelope({ rows, total, page, perPage: limit ?? total }) : rows
    return json(envelope ? toWire(body) : body, 200, {
      'X-Total-Count': String(total),
      ...pageLinks(call, page, limit, total),
    })
  }

  const create = (of: Layout, call: Call, parent: Plain = {}): Response => {
    const show = one(of, call)
    const fields = { ...fieldsIn(call.body, of, call.gated), ...parent }
    const write = checked(of, fields, () =>
      planCreate(database.store, database.table(of), sparse(fields, of), SPARSE),
    )
    const { key } = database.commit(write)
    const location = `${call.base}/${encodeURIComponent(of.name)}/${encodeURIComponent(key).replaceAll('%2C', ',')}`
    return json(show(database.table(of).find(key) as Row), 201, { Location: location })
  }

  const update = (call: Call): Response => {
    const [row, show] = [rowAt(call), one(layout, call)]
    const fields = fieldsIn(call.body, layout, call.gated, row.content)
    const plan = (): Write => planUpdate(database.store, database.table(layout), row, fields)
    database.commit(checked(layout, fields, plan, row.content.input))
    return json(show(row))
  }

  const remove = (call: Call): Response => {
    const row = rowAt(call)
    const body = one(layout, call)(row)
    database.commit(planDelete(database.store, database.table(layout), row))
    return json(body)
  }

  const path = `/${layout.name}`
  const related = [...relationsOf(layout)].flatMap(([name, { to, isList, back, rowsOf }]): Endpoint[] => {
    if (!isList) return []
    const read: Endpoint['answer'] = (call) => list(to, rowsOf(database.store, rowAt(call)), call)
    const reference = back.find((each) => each.path === each.field && !each.isList)
    const outline = reference && to.outline.fields.get(reference.field)
    const add: Endpoint['answer'] | undefined =
      reference &&
      outline &&
      ((call) => {
        const { content } = rowAt(call)
        const key = Object.fromEntries(layout.key.map((field) => [field, content.input[field]]))
        const value = reference.isEmbedded ? key : valueNaming(reference, content, outline, undefined)
        return create(to, call, {
          [reference.field]: value === NO_FIT ? getOwn(key, layout.key[0] as string) : value,
        })
      })
    const at = `${path}/:id/${name}`
    return [
      { method: 'GET', path: at, answer: read },
      ...(add ? [{ method: 'POST', path: at, answer: add }] : []),
    ]
  })
  return [
    { method: 'GET', path, answer: (call) => list(layout, database.table(layout).rows, call) },
    { method: 'POST', path, answer: (call) => create(layout, call) },
    { method: 'GET', path: `${path}/:id`, answer: (call) => json(one(layout, call)(rowAt(call))) },
    { method: 'PUT', path: `${path}/:id`, answer: update },
    { method: 'PATCH', path: `${path}/:id`, answer: update },
    { method: 'DELETE', path: `${path}/:id`, answer: remove },
    ...related,
  ]
}

/** A write stops at its first fault, but a form wants one for each field that the schema rejects. */
function checked({ outline }: Layout, fields: Plain, plan: () => Write, stored?: Plain): Write {
  try {
    return plan()
  } catch (error) {
    if (!(error instanceof MockError) || breachOf(error) !== 'invalid') throw error
    const all = outline.parse({ ...stored, ...fields }).faults ?? []
    const own = all.filter(({ path }) => path.length > 0 && valueAt(fields, path as Path) !== undefined)
    const first = faultsOf(error).filter(
      ({ path }) => !own.some((fault) => path.every((key, i) => key === fault.path[i])),
    )
    throw rejection([...own, ...first])
  }
}

/** json-server's `Link` header, for a request with `_page`. */
function pageLinks(
  { url, query, renames }: Call,
  page: number,
  limit: number | undefined,
  total: number,
): Record<string, string> {
  if (isEmpty(query.get('_page')) || !limit || total <= limit) return {}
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
