import { finish } from '../api/make'
import type { Request } from '../api/request'
import { judge } from '../draw/judge'
import type { Wish } from '../draw/steering'
import type { Plan } from '../plan/plan'
import type { Issue } from '../read/node'
import { NOTHING } from '../search/problem'
import type { InvalidCase } from '../types/api'
import type { Path } from '../types/options'
import { copy } from '../values/copy'
import { isEqual } from '../values/equal'
import { ABSENT, setAt, startsWith } from '../values/path'
import { BaseMock } from './base-mock'
import { breachesAt } from './breaches'
import { namesOf, type Labelled } from './names'
import type { Place } from './places'
import { refinementBreachesAt } from './refinement-breaches'

interface Rejected {
  readonly input: unknown
  readonly path: Path
  readonly issues: readonly Issue[]
}

/** Implements `mockInvalidCases`. */
export function invalidCases(request: Request, wish: Wish | undefined): InvalidCase[] {
  return BaseMock.use(request, wish, (base) => {
    const cases: (Labelled & Rejected)[] = []
    for (const place of base.places) {
      const { slot, within } = place
      const reject = rejecterAt(base, request.plan, place)
      const add = (about: Path, label: string, values: readonly unknown[]): void => {
        const rejected = values.flatMap((value) => (value === NOTHING ? [] : reject(value, about)))
        const best = rejected.find(({ issues }) => issues.length === 1) ?? rejected[0]
        const isKnown = (other: Labelled & Rejected): boolean =>
          other.label === label && isEqual(other.about, about) && isEqual(other.issues, best?.issues)
        if (best && !cases.some(isKnown)) cases.push({ about, label, within, ...best })
      }
      for (const [label, values] of breachesAt(place)) add(slot.path, label, values)
      for (const { issue, value } of refinementBreachesAt(place))
        add([...slot.path, ...issue.path], issue.message, [value])
    }
    const names = namesOf(cases)
    return cases.map(({ path, input }, i) => {
      const value = finish(base.site.run, { input: copy(input, true), output: undefined }, 'input')
      return { name: names[i] as string, path, value }
    })
  })
}

/** Puts a value in a place of an input that is otherwise valid, and reports where Zod rejects it, if it does. */
function rejecterAt(base: BaseMock, plan: Plan, place: Place): (value: unknown, about: Path) => Rejected[] {
  const { slot, holder } = place
  const shown = place.embed(slot.value)
  // A place in another branch may need its neighbours changed first, to satisfy a refinement.
  const valid = isEqual(shown, base.made.input) ? shown : base.varied(place, slot.value)?.input
  // A field that repeats this one, as a password's confirmation does, is kept equal to it.
  const twins =
    typeof slot.value === 'string' && !holder
      ? (slot.parent?.children.filter((other) => other.key !== slot.key && other.value === slot.value) ?? [])
      : []

  return (value, about) => {
    if (valid === undefined && slot.path.length > 0) return []
    const alone = holder ? place.embed(value) : setAt(valid, slot.path, value)
    const inputs =
      twins.length > 0 && value !== ABSENT
        ? [alone, twins.reduce((input, twin) => setAt(input, twin.path, value), alone)]
        : [alone]
    return inputs.flatMap((input) => {
      const verdict = judge(plan, base.site, input)
      if (verdict.ok || verdict.issues.some(({ code }) => code === 'thrown')) return []
      const at = holder?.path ?? about
      const { issues } = verdict
      // A union reports at its own path what is wrong inside a branch.
      const issue =
        issues.find(({ path }) => startsWith(path, at)) ?? issues.find(({ path }) => startsWith(at, path))
      return issue ? [{ input, path: issue.path, issues }] : []
    })
  }
}
