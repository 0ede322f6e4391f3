import {
  expectCount,
  expectKeys,
  isPlain,
  schemaIn,
  show,
  suggest,
  type Outline,
} from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import { expectRoomFor } from '../layout/read-tables'
import type { Catalog, TablesOption } from './read/catalog'
import { holdsScalar } from './read/fields'
import { EACH, linkText } from './read/links'
import type { Resource } from './read/resource'

const KEYS = ['count', 'rows', 'key', 'refs', 'open']
const optionOf = (what: string, table: string): string => `"${what}" of the table "${table}"`

/** The option `tables`, checked as far as it can be without the contract. */
export function readTablesOption(given: unknown = {}): TablesOption {
  if (!isPlain(given))
    throw badOption(`"tables" must be an object, as in { notes: { count: 50 } }, but is ${show(given)}.`)
  const entries = Object.entries(given).filter(([, table]) => table !== undefined)
  for (const [name, table] of entries) {
    if (schemaIn(table))
      throw badOption(
        `The table "${name}" has its schema from the contract. Give it only options, as in { count: 50 }.`,
      )
    const {
      count,
      rows = [],
      key = '',
      refs = {},
      open = false,
    } = expectKeys(`The table "${name}"`, table, KEYS)
    const expect = (what: string, isRight: boolean, wanted: string, value: unknown): void => {
      if (!isRight) throw badOption(`${optionOf(what, name)} must be ${wanted}, but is ${show(value)}.`)
    }
    expect('rows', Array.isArray(rows), 'an array', rows)
    expect('key', typeof key === 'string', 'the name of a field', key)
    expect('refs', isPlain(refs), `an object, as in { buyerId: 'users' }`, refs)
    expect('open', typeof open === 'boolean', 'true or false', open)
    const { length } = rows as unknown[]
    expectRoomFor(expectCount(optionOf('count', name), count ?? length, Number.MAX_SAFE_INTEGER))
    if (((count as number | undefined) ?? length) < length)
      throw badOption(
        `${optionOf('count', name)} is ${count as number}, but "rows" has ${length}. It counts all the rows.`,
      )
  }
  return Object.fromEntries(entries) as TablesOption
}

/** The tables that have options. Throws for an option that can never apply. */
export function tablesWithOptions(catalog: Catalog): Resource[] {
  const tableNamed = (name: unknown, subject: string): Resource => {
    const resource = typeof name === 'string' ? catalog.named(name) : undefined
    if (resource) return resource
    const names = catalog.all().map((each) => each.name)
    throw badOption(`${subject} names no table ${show(name)}. ${suggest(String(name), names, 'tables')}`)
  }
  return Object.keys(catalog.tables).map((given) => {
    const resource = tableNamed(given, '"tables"')
    const { name, record, options, isSingle } = resource
    const keyField = options.key === undefined ? undefined : record.fields.get(options.key)
    if (
      isSingle &&
      (options.key !== undefined ||
        (options.count ?? 1) !== 1 ||
        (resource.depth === 0 && (options.rows?.length ?? 0) > 1))
    )
      throw badOption(
        `The table "${name}" keeps one record, so it takes no "key" and no "count", and only one of "rows".`,
      )
    if (options.key !== undefined && !(keyField && (holdsScalar(keyField) || keyField.types.has('date'))))
      throw badOption(
        `${optionOf('key', name)} names no field ${show(options.key)} of text or a number. ${suggest(options.key, [...record.fields.keys()], 'fields')}`,
      )
    const keys = record.fields.get(resource.key.field)?.choices?.length ?? Infinity
    if (!isSingle && (options.count ?? 0) > keys)
      throw badOption(
        `${optionOf('count', name)} is ${options.count}, but its key "${resource.key.field}" has only ${keys} values.`,
      )
    for (const [path, to] of Object.entries(options.refs ?? {})) {
      if (to !== false && to !== undefined) tableNamed(to, optionOf('refs', name))
      const paths = pathsIn(record, [])
      if (!paths.includes(linkText([path])))
        throw badOption(
          `${optionOf('refs', name)} names no field "${path}". ${suggest(path, paths, 'paths')}`,
        )
      if (to && !resource.links.some(({ text }) => text === linkText([path])))
        throw badOption(
          `${optionOf('refs', name)} cannot apply to "${path}", which lies within another reference or too deep.`,
        )
    }
    return resource
  })
}

function pathsIn(object: Outline, path: readonly string[]): string[] {
  return [...object.fields].flatMap(([key, field]) => {
    const here = field.item ? [...path, key, EACH] : [...path, key]
    return [linkText(here), ...(here.length < 4 ? pathsIn(field.item ?? field, here) : [])]
  })
}
