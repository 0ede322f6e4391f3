import { isPlain, show, suggest } from '@mocksmith/core/adapter'
import { badOption, refusal } from '../errors'
import type { Write } from '../store/store'
import type { Content } from '../store/table'
import type { MockTable } from '../types/db'
import { matches } from '../values/matches'
import { isEmpty, type Plain } from '../values/paths'
import { keyTextOf } from '../values/wire'
import type { Database } from './database'
import type { KeptTable } from './keeper'

/** One table as users hold it, such as `db.orders`. */
export function tableFace(database: Database, table: KeptTable): MockTable {
  const read = (content: Content): unknown => database.read(table, content)
  const write = (plan: Write): unknown => read(database.commitUndoably(plan))
  const existing = (key: unknown, verb: string): string => {
    const text = keyText(table, key)
    if (table.find(database.store, text)) return text
    throw refusal('missing', [], `Cannot ${verb} row ${text} of "${table.name}": there is no such row`)
  }
  const all = (): unknown[] => table.contents(database.store).map(read)
  const face = {
    all,
    get: (key: unknown) => {
      const content = isEmpty(key) ? undefined : table.find(database.store, keyText(table, key))
      return content && read(content)
    },
    find: (where: unknown = {}) => {
      if (typeof where === 'function') return all().filter((row) => where(row))
      const contents = table.contents(database.store)
      expectFields(table, contents, where)
      return contents.filter(({ output }) => matches(output, where)).map(read)
    },
    create: (overrides?: unknown) => write(table.create(database.store, overrides)),
    update: (key: unknown, patch: unknown) =>
      write(table.update(database.store, existing(key, 'update'), patch)),
    delete: (key: unknown) => write(table.delete(database.store, existing(key, 'delete'))),
    clear: () => void database.commitUndoably(table.clear(database.store)),
  }
  return face as MockTable
}

/** A key of several fields is an object that has them, their values in order, or its text as in a URL. */
function keyText({ key: fields, name }: KeptTable, key: unknown): string {
  if (fields.length === 1)
    return keyTextOf([
      isPlain(key) && Object.hasOwn(key, fields[0] as string) ? key[fields[0] as string] : key,
    ])
  if (typeof key === 'string') return key
  const parts = Array.isArray(key) ? key : fields.map((field) => (key as Plain | undefined)?.[field])
  if (parts.length === fields.length && !parts.includes(undefined)) return keyTextOf(parts)
  throw badOption(`A key of "${name}" is an object { ${fields.join(', ')} }, but got ${show(key)}.`)
}

function expectFields({ name, outline }: KeptTable, rows: readonly Content[], where: unknown): void {
  if (!isPlain(where))
    throw badOption(`find() takes an object of fields or a predicate, but got ${show(where)}.`)
  for (const key of Object.keys(where)) {
    const mayExist = outline.fields.has(key) || outline.rest || (rows.length === 0 && outline.rewrites)
    if (mayExist || rows.some(({ output }) => key in Object(output))) continue
    throw badOption(`"${name}" has no field "${key}". ${suggest(key, [...outline.fields.keys()], 'fields')}`)
  }
}
