import { getOwn } from '@mocksmith/core/adapter'
import type { Database } from '../db/database'
import { sparse } from '../db/sparse'
import { planCreate, planDelete, planUpdate, type Write } from '../db/writes'
import type { Layout } from '../layout/layout'
import { SPARSE } from '../rows/exact'
import { NO_FIT, valueNaming } from '../rows/fit'
import type { Row } from '../store/table'
import type { ApiOptions } from '../types/api'
import type { Plain } from '../values/paths'
import { keyTextOf } from '../values/wire'
import type { Call, Endpoint } from './endpoint'
import { listResponse, rowWriter } from './present'
import { relationsOf } from './relations'
import { HttpError, json } from './responses'
import { checked, fieldsIn } from './row-body'

/** The routes of one table, as json-server has them. */
export function tableEndpoints(database: Database, layout: Layout, envelope: ApiOptions['list']): Endpoint[] {
  const rowAt = ({ params: { id = '' } }: Call): Row => {
    const row = database.table(layout).find(layout.key.length > 1 ? keyTextOf(id.split(',')) : id)
    if (row) return row
    throw new HttpError(404, `"${layout.name}" has no row with the key ${JSON.stringify(id)}.`)
  }

  const list = (of: Layout, rows: readonly Row[], call: Call): Response =>
    listResponse(database.store, of, rows, call, envelope)

  const create = (of: Layout, call: Call, parent: Plain = {}): Response => {
    const show = rowWriter(database.store, of, call)
    const fields = { ...fieldsIn(call.body, of, call.gated), ...parent }
    const write = checked(of, fields, () =>
      planCreate(database.store, database.table(of), sparse(fields, of), SPARSE),
    )
    const { key } = database.commit(write)
    const location = `${call.base}/${encodeURIComponent(of.name)}/${encodeURIComponent(key).replaceAll('%2C', ',')}`
    return json(show(database.table(of).find(key) as Row), 201, { Location: location })
  }

  const update = (call: Call): Response => {
    const [row, show] = [rowAt(call), rowWriter(database.store, layout, call)]
    const fields = fieldsIn(call.body, layout, call.gated, row.content)
    const plan = (): Write => planUpdate(database.store, database.table(layout), row, fields)
    database.commit(checked(layout, fields, plan, row.content.input))
    return json(show(row))
  }

  const remove = (call: Call): Response => {
    const row = rowAt(call)
    const body = rowWriter(database.store, layout, call)(row)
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
    {
      method: 'GET',
      path: `${path}/:id`,
      answer: (call) => json(rowWriter(database.store, layout, call)(rowAt(call))),
    },
    { method: 'PUT', path: `${path}/:id`, answer: update },
    { method: 'PATCH', path: `${path}/:id`, answer: update },
    { method: 'DELETE', path: `${path}/:id`, answer: remove },
    ...related,
  ]
}
