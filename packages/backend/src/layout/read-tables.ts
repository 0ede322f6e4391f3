import { MockError } from '@mocksmith/core'
import { expectCount, expectKeys, isPlain, outlineOf, schemaIn, show, suggest } from '@mocksmith/core/adapter'
import type { Outline } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import type { Plain } from '../values/paths'
import { findBonds } from './bonds'
import { findInverses } from './inverses'
import type { Field, Group, Layout } from './layout'
import { findReferences } from './references'
import { timesOf } from './time-fields'

const MAX_ROWS = 1_000_000
const DEFAULT_COUNT = 10
const TABLE_KEYS = ['schema', 'count', 'rows', 'key', 'refs', 'unique', 'onDelete', 'open']

/** Checks the first argument of `mockDb`, and works out each table's layout. */
export function readTables(tables: unknown): Layout[] {
  if (!isPlain(tables) || schemaIn(tables))
    throw badOption(`mockDb takes an object of tables, as in { users: User }, but got ${show(tables)}.`)
  const configs = Object.entries(tables).map(([name, table]) => [name, configOf(name, table)] as const)
  const layouts = configs.map(([name, config]) => layoutOf(name, config))
  expectRoomFor(layouts.reduce((sum, { count }) => sum + count, 0))
  layouts.forEach((layout, i) => findReferences(layout, configs[i]?.[1].refs, layouts))
  layouts.forEach(findInverses)
  layouts.forEach(findBonds)
  return layouts
}

/** Refuses more rows than a db may hold. */
export function expectRoomFor(rows: number): void {
  if (rows <= MAX_ROWS) return
  throw new MockError(
    `A db holds at most 1,000,000 rows, and this one would hold ${rows.toLocaleString('en')}. ` +
      'For more, stream the rows of one schema with mockStream(schema) or `mocksmith generate`.',
    { code: 'limit' },
  )
}

function configOf(name: string, table: unknown): Plain {
  if (name === '' || name === '__proto__' || name.startsWith('$'))
    throw badOption(`A table cannot be named ${show(name)}. Give it a name that starts with a letter.`)
  if (schemaIn(table)) return { schema: table }
  if (isPlain(table) && schemaIn(table.schema)) return expectKeys(`The table "${name}"`, table, TABLE_KEYS)
  throw new MockError(
    `The table "${name}" must be a Zod schema, a factory or { schema, … }, but is ${show(table)}.`,
    { code: 'invalid-schema' },
  )
}

function layoutOf(name: string, config: Plain): Layout {
  const { rows = [], key = 'id', unique = [], onDelete = 'follow', open = false } = config
  const option = (what: string): string => `"${what}" of the table "${name}"`
  const schema = schemaIn(config.schema) as Layout['schema']
  const outline = outlineOf(schema)
  if (outline.types.size !== 1 || !outline.types.has('object')) {
    const message = `The table "${name}" needs the schema of one row: an object, or a union of objects.`
    throw new MockError(message, { code: 'invalid-schema' })
  }
  if (!Array.isArray(rows)) throw badOption(`${option('rows')} must be an array, but is ${show(rows)}.`)
  if (!Array.isArray(unique))
    throw badOption(`${option('unique')} must be an array of fields or groups, but is ${show(unique)}.`)
  if (onDelete !== 'follow' && onDelete !== 'restrict')
    throw badOption(`${option('onDelete')} must be "follow" or "restrict", but is ${show(onDelete)}.`)
  if (typeof open !== 'boolean')
    throw badOption(`${option('open')} must be true or false, but is ${show(open)}.`)
  const count = config.count ?? (config.rows === undefined ? DEFAULT_COUNT : rows.length)
  if (typeof count === 'number' && count > 0) expectRoomFor(count)
  if (expectCount(option('count'), count, Number.MAX_SAFE_INTEGER) < rows.length)
    throw badOption(`${option('count')} is ${count}, but "rows" has ${rows.length}. It counts all the rows.`)

  const keyFields = namesIn(key, option('key'))
  for (const field of keyFields) expectKeyField(name, outline, field)
  const uniqueGroup = (group: unknown): Group =>
    namesIn(group, option('unique')).map((field) => fieldAt(outline, field, option('unique')))
  return {
    name,
    source: config.schema,
    schema,
    outline,
    count: count as number,
    rows: [...rows],
    key: keyFields,
    groups: [keyFields.map((field) => fieldAt(outline, field, option('key'))), ...unique.map(uniqueGroup)],
    isOpen: open,
    restricts: onDelete === 'restrict',
    times: timesOf(outline, name),
    references: [],
    incoming: [],
    unmatched: [],
    route: { fields: new Map() },
  }
}

function namesIn(value: unknown, subject: string): string[] {
  const names: unknown[] = Array.isArray(value) ? value : [value]
  if (names.length > 0 && names.every((name) => typeof name === 'string')) return [...new Set(names)]
  throw badOption(`${subject} must name a field or several, but has ${show(value)}.`)
}

function expectKeyField(table: string, outline: Outline, field: string): void {
  if (outline.branches.every((branch) => branch.fields.has(field))) return
  const isInSome = outline.fields.has(field)
  throw badOption(
    `The table "${table}" has no field "${field}"${isInSome ? ' in some of its branches' : ''} to use as its key. ` +
      `Name one with { schema, key: … }. ${isInSome ? '' : suggest(field, [...outline.fields.keys()], 'fields')}`,
  )
}

/** A field by its name, or by a path with dots such as `profile.handle`. */
function fieldAt(root: Outline, name: string, subject: string): Field {
  const path = root.fields.has(name) ? [name] : name.split('.')
  const outline = path.reduce((object, key) => {
    const field = object.fields.get(key)
    if (field) return field
    throw badOption(
      `${subject} names no field "${name}". ${suggest(key, [...object.fields.keys()], 'fields')}`,
    )
  }, root)
  return { path, outline }
}
