// The `generators` option: an override for every field of a schema or a name.
import { isRegExp } from '../base/plain'
import type { FieldGenerator } from '../base/types/options'
import type { Plan } from '../plan/plan'
import { emptyValueAt } from '../run/absence'
import type { Site } from '../run/site'

/** The first generator that names this plan's schema or its key. */
export function generatorFor(plan: Plan, site: Site, isOverridden: boolean): FieldGenerator[1] | undefined {
  const { key } = plan.name
  for (const [match, generate] of site.scope.settings.generators) {
    if (typeof match !== 'string' && !isRegExp(match)) {
      if (plan.node.aliases.includes(match)) return generate
    } else if (
      plan.isField &&
      key !== undefined &&
      (typeof match === 'string' ? key === match : key.search(match) >= 0)
    ) {
      // A generator says what a field holds. Whether it is there at all is for the options to say.
      return !isOverridden && emptyValueAt(plan, site) ? undefined : generate
    }
  }
  return undefined
}
