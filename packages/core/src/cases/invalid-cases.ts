import { copy } from '../base/copy'
import { formatPath } from '../base/path'
import type { InvalidCase } from '../base/types/api'
import { finish } from '../engine/make'
import type { Request } from '../engine/request'
import type { Override } from '../run/override'
import { signatureOf, type Issue } from '../schema/issue'
import { BaseMock } from './base-mock'
import { breachesAt } from './breaches'
import { namesOf, type Labelled } from './names'
import type { Place } from './places'
import { RefinementBreaches } from './refinement-breaches'
import { rejecterAt, type Rejected } from './rejecter'

type Case = Labelled & Rejected

/** Implements `mockInvalidCases`. */
export function invalidCases(request: Request, override: Override | undefined): InvalidCase[] {
  return BaseMock.use(request, override, (base) => {
    const refinements = new RefinementBreaches()
    // Branches that share a rule need one case between them.
    const byRule = new Map<string, Case>()
    for (const found of base.places.flatMap((place) => casesAt(base, place, refinements))) {
      const rule = [formatPath(found.about), found.label, ...found.issues.map(({ message }) => message)].join(
        '\n',
      )
      if (!byRule.has(rule)) byRule.set(rule, found)
    }
    const cases = [...byRule.values()]
    const names = namesOf(cases)
    return cases.map(({ path, input }, i) => {
      const value = finish({ ...base.made, input: copy(input, true) }, 'input')
      return { name: names[i] as string, path, value }
    })
  })
}

function casesAt(base: BaseMock, place: Place, refinements: RefinementBreaches): Case[] {
  const { slot, within } = place
  const reject = rejecterAt(base, place)
  const cases: Case[] = []
  // A value that is named for a readable rule must not merely fail a refinement. `custom` has no other rules.
  const isReadable = ({ code }: Issue): boolean => code !== 'refinement' || slot.core.is('any')
  for (const [label, values] of breachesAt(place)) {
    const rejected = reject(values, slot.path, isReadable)
    if (rejected) cases.push({ about: slot.path, label, within, ...rejected })
  }
  const covered = new Set(cases.map(({ issues }) => signatureOf(issues)))
  for (const { issue, value } of refinements.at(place)) {
    const about = [...slot.path, ...issue.path]
    const rejected = reject([value], about, () => true)
    const isCovered = issue.code !== 'refinement' && rejected && covered.has(signatureOf(rejected.issues))
    if (rejected && !isCovered) cases.push({ about, label: issue.message, within, ...rejected })
  }
  return cases
}
