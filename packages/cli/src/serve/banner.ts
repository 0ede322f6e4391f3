import { describeDb, type MockApi } from '@mocksmith/backend'
import { counted } from '../io/terminal'

/** The API's routes, a line for each path, with the number of rows beside each table. */
export function routeList({ routes, base, db }: MockApi): string {
  const methods = new Map<string, Set<string>>()
  for (const route of routes) {
    const path = route.slice(route.indexOf(' ') + 1)
    methods.set(path, (methods.get(path) ?? new Set<string>()).add(route.slice(0, route.indexOf(' '))))
  }
  const counts = new Map(describeDb(db).map(({ name, count }) => [`/${name}`, counted(count, 'row')]))
  const width = Math.max(0, ...[...methods.keys()].map((path) => (base + path).length))
  const lines = [...methods].map(([path, each]) => {
    const rows = counts.has(path) ? `  (${counts.get(path)})` : ''
    return `  ${(base + path).padEnd(width)}  ${[...each].join(' ')}${rows}`
  })
  return lines.join('\n')
}
