import { routeName, type Known } from './pattern'
import { covers } from './shape'
import type { Site } from './site'

/** A sentence for each route that no request can reach: one before it always answers, or it repeats the base. */
export function unreachableIn({ own, served, bases }: Site): string[] {
  const told = ({ route }: Known, first: Known, wayOut: string): string =>
    `The route "${routeName(route.operation)}" can never be reached: "${routeName(first.route.operation)}" answers first. ${wayOut}`

  const ofOwn = own.entries.flatMap((entry, i) => {
    const { method } = entry.route.operation
    const first = own.entries.slice(0, i).find(({ route, shape }) => {
      const isTwin = route.operation.method === method && shape.key === entry.shape.key
      const isWider = [method, '*'].includes(route.operation.method) && covers(shape, entry.shape)
      return isTwin || (isWider && !route.mayPass)
    })
    return first ? [told(entry, first, 'Change their order, or take one out.')] : []
  })

  const firsts = new Map<string, (typeof served.entries)[number]>()
  const ofServed = served.entries.flatMap((entry) => {
    const key = `${entry.route.operation.method} ${entry.shape.key}`
    const first = firsts.get(key)
    if (!first) firsts.set(key, entry)
    // A request that breaks the first one's parameters goes on to its twin.
    const { params, query, headers } = first?.route.operation ?? {}
    return first && !(params ?? query ?? headers) ? [told(entry, first, 'Take one out.')] : []
  })
  const withBase = own.entries.flatMap(({ route: { operation }, shape }) => {
    const has = (key: string): boolean => firsts.has(`${operation.method} ${key}`)
    const base = bases.find((each) => shape.key.startsWith(`${each}/`) && has(shape.key.slice(each.length)))
    return base && !has(shape.key)
      ? [`The route "${routeName(operation)}" answers below ${base}${base}. Write it without the base.`]
      : []
  })
  return [...ofOwn, ...ofServed, ...withBase]
}
