import { lazy } from '../base/lazy'
import { ABSENT, setAt, startsWith } from '../base/path'
import type { Path } from '../base/types/options'
import { judge } from '../run/judge'
import type { Issue } from '../schema/issue'
import { NOTHING } from '../search/problem'
import type { BaseMock } from './base-mock'
import type { Place } from './places'

/** An input that Zod rejects at `path`. */
export interface Rejected {
  readonly input: unknown
  readonly path: Path
  readonly issues: readonly Issue[]
}

/** Tries each value at the place. `isMeant` tells the issue that they should cause from a side effect. */
type Rejecter = (
  values: readonly unknown[],
  about: Path,
  isMeant: (issue: Issue) => boolean,
) => Rejected | undefined

/** Puts values in a place of an input that is otherwise valid, and picks one that Zod rejects for one reason. */
export function rejecterAt(base: BaseMock, place: Place): Rejecter {
  const { slot, holder } = place
  const valid = lazy(() => base.showing(place))

  // A field that repeats this one, as a password's confirmation does, may be kept equal to it.
  const siblings = typeof slot.value === 'string' && !holder ? (slot.parent?.children ?? []) : []
  const twins = siblings.filter((other) => other.key !== slot.key && other.value === slot.value)
  const inputsWith = (value: unknown): unknown[] => {
    if (value === NOTHING || isSurelyValid(place, value)) return []
    if (valid() === undefined && slot.path.length > 0) return []
    const alone = holder ? place.embed(value) : setAt(valid(), slot.path, value)
    if (twins.length === 0 || value === ABSENT) return [alone]
    return [alone, twins.reduce((input, twin) => setAt(input, twin.path, value), alone)]
  }

  return (values, about, isMeant) => {
    const at = holder?.path ?? about
    let best: Rejected | undefined
    for (const input of values.flatMap(inputsWith)) {
      const verdict = judge(base.plan, base.site, input)
      // An input that makes the schema throw would break the user's own safeParse.
      if (verdict.ok || verdict.issues.some(({ code }) => code === 'thrown')) continue
      const { issues } = verdict
      // A union reports at its own path what is wrong inside a branch.
      const issue =
        issues.find((each) => startsWith(each.path, at) && isMeant(each)) ??
        issues.find(({ path, code }) => startsWith(at, path) && code === 'union')
      if (issue && issues.length === 1) return { input, path: issue.path, issues }
      if (issue) best ??= { input, path: issue.path, issues }
    }
    return best
  }
}

/** Whether the place takes the value, and no rule above could object. That saves a parse of the whole. */
function isSurelyValid({ slot, holder, branchOf }: Place, value: unknown): boolean {
  if (holder || branchOf || !slot.parent || slot.isUnderRule) return false
  return value === ABSENT
    ? slot.plan.is('optional') && !slot.plan.isOpaque
    : judge(slot.plan, slot.site, value).ok
}
