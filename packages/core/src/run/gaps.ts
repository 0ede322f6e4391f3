// A gap is a part that is left out, null or empty because no valid content was found for it.
import { Gap } from '../errors/refusal'
import { ALLOWS_NO_VALUE } from '../plan/contradiction'
import type { Site } from './site'

/**
 * Returns if the part that `error` is about may be left as a gap, and throws otherwise. The option
 * `strict` allows only the absence that the schema asks for: `z.never()`, or the end of a recursion.
 */
export function allowGap(site: Site, error: unknown): void {
  const refusal = site.run.budget.avoid(error)
  const isAskedFor = refusal.code === 'endless-recursion' || refusal.reason === ALLOWS_NO_VALUE
  if (site.scope.settings.strict && !isAskedFor) throw refusal instanceof Gap ? refusal : new Gap(refusal)
}

/** The same place with `strict` off, for a value that the user will never see. */
export function allowingGaps(site: Site): Site {
  const { settings } = site.scope
  return settings.strict ? site.within({ settings: { ...settings, strict: false } }) : site
}
