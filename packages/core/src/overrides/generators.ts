// The `generators` option: an override for every field of a schema, a class or a name.
import { ExactField } from '../base/exact-field'
import { isRegExp } from '../base/plain'
import type { FieldGenerator } from '../base/types/options'
import { asksForInstanceOf } from '../plan/classes'
import type { Plan } from '../plan/plan'
import { emptyValueAt } from '../run/absence'
import type { Site } from '../run/site'
import type { Node } from '../schema/node'
import type { Readers } from '../schema/reader'

/** The first generator that names this plan's schema, its class, its key or its path. */
export function generatorFor(plan: Plan, site: Site, isOverridden: boolean): FieldGenerator[1] | undefined {
  const { node, name, isField } = plan
  const { generators, readers } = site.scope.settings
  for (const [match, generate] of generators) {
    if (typeof match !== 'string' && !isRegExp(match) && !(match instanceof ExactField)) {
      if (
        node.aliases.includes(match) ||
        isSamePlace(node, match, readers) ||
        (typeof match === 'function' && asksForInstanceOf(node, match))
      )
        return generate
    } else if (
      isField &&
      name.key !== undefined &&
      (match instanceof ExactField
        ? match.isAt(name.key, site)
        : typeof match === 'string'
          ? name.key === match
          : name.key.search(match) >= 0)
    ) {
      // A generator says what a field holds. Whether it is there at all is for the options to say.
      return !isOverridden && emptyValueAt(plan, site) ? undefined : generate
    }
  }
  if (node.description === undefined) return undefined
  return generators.find(([match]) =>
    node.aliases.some((alias) => readers.isDescribedCopy(alias, match)),
  )?.[1]
}

/** Whether `match` is the schema of a document that the node stands for, however it was referred to. */
function isSamePlace({ origin, kind }: Node, match: unknown, readers: Readers): boolean {
  return (
    origin !== undefined &&
    kind !== 'nullable' &&
    readers.isSchema(match) &&
    readers.read(match).origin === origin
  )
}
