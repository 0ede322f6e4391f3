import { explainContract, isContract, type Operation } from '@mocksmith/backend'
import { getOwn } from '@mocksmith/core/adapter'

export type IsReal = (route: Pick<Operation, 'method' | 'path'>) => boolean

/** A table of a db takes any key if the real API lists, reads or creates its rows. */
export function openIfReal(isReal: IsReal): <Table extends object>(table: Table, name: string) => Table {
  return (table, name) => {
    const routes = [
      { method: 'GET', path: `/${name}` },
      { method: 'GET', path: `/${name}/:id` },
      { method: 'POST', path: `/${name}` },
    ]
    return routes.some(isReal) ? { ...table, open: true } : table
  }
}

/** The same for the tables of a contract, in its options. */
export function withRealTablesOpen(contract: unknown, options: object, isReal: IsReal | undefined): object {
  if (!isReal || !isContract(contract)) return options
  const tables = getOwn(options, 'tables') as Readonly<Record<string, object>> | undefined
  const opened = explainContract(contract, { tables }).flatMap(({ does, table, ...route }) =>
    table && ['list', 'read', 'create'].includes(does) && route.key && isReal(route)
      ? [[table, { open: true, ...(getOwn(tables, table) as object | undefined) }] as const]
      : [],
  )
  return { ...options, tables: { ...tables, ...Object.fromEntries(opened) } }
}
