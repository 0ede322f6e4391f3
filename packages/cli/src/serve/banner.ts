import { describeDb, type MockApi } from '@mocksmith/backend'
import { counted } from '../io/terminal'

const MOST_PATHS = 30

/** The API's routes, a line for each path, with the number of rows beside each table. */
export function routeList({ routes, base, db, contract }: MockApi): string {
  const methods = new Map<string, Set<string>>()
  for (const route of routes) {
    const path = route.slice(route.indexOf(' ') + 1)
    methods.set(path, (methods.get(path) ?? new Set<string>()).add(route.slice(0, route.indexOf(' '))))
  }
  // A contract's rows are made only when they are first asked for.
  const counts = new Map(
    (contract ? [] : describeDb(db)).map(({ name, count }) => [`/${name}`, counted(count, 'row')]),
  )
  const shown = [...methods].slice(0, contract ? MOST_PATHS : undefined)
  const width = Math.max(0, ...shown.map(([path]) => (base + path).length))
  const lines = shown.map(([path, each]) => {
    const rows = counts.has(path) ? `  (${counts.get(path)})` : ''
    return `  ${(base + path).padEnd(width)}  ${[...each].join(' ')}${rows}`
  })
  if (shown.length < methods.size) lines.push(`  and ${counted(methods.size - shown.length, 'more path')}`)
  return lines.join('\n')
}
