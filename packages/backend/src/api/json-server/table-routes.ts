import { getOwn, isPlain, outlineOf, type Outline } from '@mocksmith/core/adapter'
import type { Database } from '../../db/database'
import { databaseOf } from '../../db/mock-db'
import { completing, sparse } from '../../db/sparse'
import { planCreate, planDelete, planUpdate } from '../../db/writes'
import type { Layout } from '../../layout/layout'
import { copyFor, NO_FIT, valueNaming } from '../../rows/fit'
import type { Write } from '../../store/store'
import type { Content, Row } from '../../store/table'
import type { DeclaredResponse, Operation } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { keyTextOf } from '../../values/wire'
import type { Call, Route } from '../call'
import { JSON_TYPE } from '../media-types'
import { bodyOf } from '../request/body'
import { paramsOf } from '../request/search'
import { unknownKeysIn } from '../request/unknown-keys'
import { HttpError, json } from '../responses'
import { gatedBody } from './gated-body'
import { listDeclaration, listResponse, rowWriter, type Dialect, type TableCall } from './present'
import { relationsOf } from './relations'
import { checked, fieldsIn } from './row-body'

type Answer = (call: TableCall) => Response

/** The routes that json-server has, for each table that is exposed. */
export function tableRoutes(dialect: Dialect): Route[] {
  const route = (method: string, path: string, responses: Operation['responses'], answer: Answer): Route => ({
    operation: { method, path, responses },
    answer: (call) => {
      const database = databaseOf(call.state.db)
      return answer({ ...call, dialect, database, search: paramsOf(call.url, dialect.renames) })
    },
  })
  const one = ({ schema }: Layout): DeclaredResponse => ({ content: { [JSON_TYPE]: schema } })
  const many = (layout: Layout): Operation['responses'] => ({ 200: listDeclaration(layout, dialect) })

  return dialect.exposed.flatMap((layout) => {
    const [path, item] = [`/${layout.name}`, `/${layout.name}/:id`]
    const found = { 200: one(layout) }
    const related = [...relationsOf(layout)].flatMap(([name, { to, isList, back, rowsOf }]) => {
      if (!isList || !dialect.exposed.includes(to)) return []
      const at = `${item}/${name}`
      const read: Answer = (call) => {
        const { store } = call.database
        const key = absentKey(layout, call)
        if (key === undefined) return listResponse(to, rowsOf(store, rowAt(layout, call)), call)
        const rows = new Set(back.flatMap((each) => [...store.table(to).straysOf(each, key)]))
        return listResponse(
          to,
          [...rows].sort((a, b) => a.index - b.index),
          call,
        )
      }
      const reference = back.find((each) => each.path === each.field && !each.isList)
      const outline = reference && to.outline.fields.get(reference.field)
      if (!reference || !outline) return [route('GET', at, many(to), read)]
      const add: Answer = (call) => {
        const content = standInFor(layout, absentKey(layout, call)) ?? rowAt(layout, call).content
        const key = Object.fromEntries(layout.key.map((field) => [field, content.input[field]]))
        const value = reference.isEmbedded ? key : valueNaming(reference, content, outline, undefined)
        return create(to, call, {
          [reference.field]: value === NO_FIT ? getOwn(key, layout.key[0] as string) : value,
        })
      }
      return [route('GET', at, many(to), read), route('POST', at, { 201: one(to) }, add)]
    })
    return [
      route('GET', path, many(layout), (call) =>
        listResponse(layout, call.database.table(layout).rows, call),
      ),
      route('POST', path, { 201: one(layout) }, (call) => create(layout, call)),
      route('GET', item, found, (call) => json(rowWriter(layout, call)(rowAt(layout, call)))),
      route('PUT', item, found, (call) => update(layout, call)),
      route('PATCH', item, found, (call) => update(layout, call)),
      route('DELETE', item, found, (call) => remove(layout, call)),
      ...related,
    ]
  })
}

function rowAt(layout: Layout, { texts: { id = '' }, database }: Call & { database: Database }): Row {
  const row = database.table(layout).find(layout.key.length > 1 ? keyTextOf(id.split(',')) : id)
  if (row) return row
  throw new HttpError(404, `"${layout.name}" has no row with the key ${JSON.stringify(id)}.`)
}

/** The key in the path, if the table is open and lacks that row. Its children may still be here. */
function absentKey(layout: Layout, { texts: { id = '' }, database }: TableCall): string | undefined {
  return layout.isOpen && layout.key.length === 1 && !database.table(layout).find(id) ? id : undefined
}

function standInFor(
  { key: [field = ''], outline }: Layout,
  text: string | undefined,
): Pick<Content, 'input' | 'output'> | undefined {
  const key = text === undefined ? NO_FIT : copyFor(text, outline.fields.get(field) as Outline, undefined)
  return key === NO_FIT ? undefined : { input: { [field]: key }, output: undefined }
}

/** A write stands only if its answer can be made. */
function written(database: Database, { changes }: Write, answer: () => Response): Response {
  return database.transact((commit) => {
    commit(changes)
    return answer()
  })
}

function create(layout: Layout, call: TableCall, parent: Plain = {}): Response {
  const { database, base } = call
  const show = rowWriter(layout, call)
  const fields = { ...sentFields(layout, call), ...parent }
  const write = checked(layout, fields, () =>
    planCreate(database.store, database.table(layout), sparse(fields, layout), completing(fields, layout)),
  )
  const { key } = write.content
  const location = `${base}/${encodeURIComponent(layout.name)}/${encodeURIComponent(key).replaceAll('%2C', ',')}`
  return written(database, write, () =>
    json(show(database.table(layout).find(key) as Row), 201, { Location: location }),
  )
}

function update(layout: Layout, call: TableCall): Response {
  const { database } = call
  const [row, show] = [rowAt(layout, call), rowWriter(layout, call)]
  const fields = sentFields(layout, call, row.content)
  return written(
    database,
    checked(
      layout,
      fields,
      () => planUpdate(database.store, database.table(layout), row, fields),
      row.content.input,
    ),
    () => json(show(row)),
  )
}

function remove(layout: Layout, call: TableCall): Response {
  const { database } = call
  const row = rowAt(layout, call)
  const body = rowWriter(layout, call)(row)
  return written(database, planDelete(database.store, database.table(layout), row), () => json(body))
}

function sentFields(layout: Layout, call: Call, stored?: Content): Plain {
  const { payload, gate, onUnknownKeys, request } = call
  const body = bodyOf(payload, layout.outline)
  const gated = [...(gate ? outlineOf(gate).fields.keys() : [])]
  const isExpected = (key: string): boolean => gated.includes(key) || relationsOf(layout).has(key)
  if (isPlain(body)) onUnknownKeys?.(unknownKeysIn(body, layout.outline).filter((key) => !isExpected(key)))
  if (!gate || !isPlain(call.body)) return fieldsIn(body, layout, gated, stored)
  // A default that makes a key is for a new row only.
  const made = stored
    ? { ...call.body, ...Object.fromEntries(layout.key.map((field) => [field, undefined])) }
    : call.body
  return fieldsIn(
    gatedBody(body ?? {}, made, layout.outline, request.method !== 'PATCH'),
    layout,
    gated,
    stored,
  )
}
