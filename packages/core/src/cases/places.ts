import { formatPath } from '../base/path'
import type { Plan } from '../plan/plan'
import type { Node } from '../schema/node'
import type { Slot } from '../search/slot'
import { filled, isLarge, partsOf } from './parts'

/** A part of a schema, shown by a value that a case can vary. */
export interface Place {
  readonly slot: Slot
  /** The whole input, with `value` here. */
  readonly embed: (value: unknown) => unknown
  /** Whether no override or generator decides anything in it. */
  readonly isFree: boolean
  /** The union branch or the side of a map that it lies in, to tell apart two cases of one name. */
  readonly within?: string
  /** Set where the place is a whole branch of a union. */
  readonly branchOf?: Plan<'union'>
  /** The set or map that holds it. No path leads inside one. */
  readonly holder?: Slot
}

/** Each part of the schema once, whether or not the base mock has it: absent fields and other branches too. */
export function placesIn(root: Slot): Place[] {
  const visits = new Visits()
  const places: Place[] = []

  const visit = (part: Omit<Place, 'isFree'>): void => {
    const { plan, path, isEmpty } = part.slot
    const isFree = root.site.isFreeAt(path)
    const isRepeat = visits.note(plan, part.slot)
    // A field that several branches share is shown once.
    if (isRepeat && !isLarge(plan)) return
    const place = { ...part, isFree, slot: isEmpty && isFree ? filled(part.slot) : part.slot }
    places.push(place)
    // A large or recursive part can be varied as a whole wherever it is met, but is entered only once.
    const isEntered = plan.core === plan ? isRepeat : isLarge(plan.core) && visits.note(plan.core, part.slot)
    if (!isEntered) for (const inner of partsOf(place, root.site)) visit(inner)
  }

  visit({ slot: root, embed: (value) => value })
  return places
}

class Visits {
  private readonly paths = new Map<Node | string, Set<string>>()

  /** Returns whether the plan was met before: at this path or, if it is large, at any. */
  note(plan: Plan, slot: Slot): boolean {
    // A schema that is built afresh at each level has new nodes, but the same lap.
    const key = plan.facts.lap ?? plan.node
    const paths = this.paths.get(key) ?? new Set<string>()
    const path = isLarge(plan) ? '' : formatPath(slot.path)
    const isRepeat = paths.has(path)
    this.paths.set(key, paths.add(path))
    return isRepeat
  }
}
