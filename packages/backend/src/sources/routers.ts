import { isPlain, show } from '@mocksmith/core/adapter'
import { badOption } from '../errors'

/** A route of a nested router, and the keys that lead to it. */
export interface Leaf<Route> {
  readonly keys: readonly string[]
  readonly route: Route
}

type Test<Route> = (value: unknown) => value is Route

/** Whether `value` is a route, or objects that hold nothing but routes. */
export function isRouter<Route>(
  value: unknown,
  isRoute: Test<Route>,
  above: readonly unknown[] = [],
): boolean {
  if (isRoute(value)) return true
  const children = isPlain(value) && !above.includes(value) ? Object.values(value) : []
  return children.length > 0 && children.every((child) => isRouter(child, isRoute, [...above, value]))
}

/** `kind` names a route in the error for anything else, as in "a ts-rest route". */
export function leavesOf<Route>(
  router: unknown,
  isRoute: Test<Route>,
  kind: string,
  keys: readonly string[] = [],
): Leaf<Route>[] {
  if (isRoute(router)) return [{ keys, route: router }]
  if (!isPlain(router)) {
    const subject = keys.length > 0 ? `"${keys.join('.')}" of the contract` : 'The contract'
    throw badOption(`${subject} must be ${kind}, or an object of them, but is ${show(router)}.`)
  }
  return Object.entries(router).flatMap(([key, child]) => leavesOf(child, isRoute, kind, [...keys, key]))
}
