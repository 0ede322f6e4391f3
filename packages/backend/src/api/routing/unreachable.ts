import type { Route } from '../call'
import { routeName } from './pattern'
import type { Entry } from './router'
import { covers } from './shape'
import type { Site } from './site'

type Named = Pick<Route, 'operation'>

/** A sentence for each route that no request can reach, because one before it always answers. */
export function unreachableIn({ own, served }: Site): string[] {
  const told = ({ route }: Entry<Named>, first: Entry<Named>, wayOut: string): string =>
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

  const firsts = new Map<string, Entry<Route>>()
  const ofServed = served.entries.flatMap((entry) => {
    const key = `${entry.route.operation.method} ${entry.shape.key}`
    const first = firsts.get(key)
    if (!first) firsts.set(key, entry)
    // A request that breaks the first one's parameters goes on to its twin.
    const { params, query, headers } = first?.route.operation ?? {}
    return first && !(params ?? query ?? headers) ? [told(entry, first, 'Take one out.')] : []
  })
  return [...ofOwn, ...ofServed]
}
