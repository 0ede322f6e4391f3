import { isEqual } from '../base/equal'
import { getAt } from '../base/path'
import type { MockCase } from '../base/types/api'
import { finish } from '../engine/make'
import type { Request } from '../engine/request'
import type { Override } from '../run/override'
import { NOTHING } from '../search/problem'
import { BaseMock } from './base-mock'
import { namesOf, type Labelled } from './names'
import type { Place } from './places'
import { variationsAt, type Variation } from './variations'

type Case = Labelled & { readonly value: unknown }

/** Implements `mockCases`. A schema with nothing to vary has one case, so that `test.each` has a row. */
export function validCases(request: Request, override: Override | undefined): MockCase<unknown>[] {
  return BaseMock.use(request, override, (base) => {
    const cases = base.places.flatMap((place) => (place.isFree ? casesAt(base, place) : []))
    if (cases.length === 0) return [{ name: 'base', value: finish(base.made, 'output') }]
    const names = namesOf(cases)
    return cases.map(({ value }, i) => ({ name: names[i] as string, value }))
  })
}

function casesAt(base: BaseMock, place: Place): Case[] {
  const byLabel = new Map<string, Case>()
  for (const variation of variationsAt(place)) {
    const found = byLabel.has(variation.label) ? undefined : caseOf(base, place, variation)
    if (found) byLabel.set(variation.label, found)
  }
  return [...byLabel.values()]
}

/** `undefined` where the schema has no valid mock that shows the variation. */
function caseOf(
  base: BaseMock,
  place: Place,
  { label, values, holds = isEqual }: Variation,
): Case | undefined {
  const { slot, holder, within } = place
  for (const wanted of values) {
    const mock = wanted === NOTHING ? undefined : base.varied(place, wanted)
    if (!mock) continue
    const shows = holder
      ? isEqual(getAt(mock.input, holder.path), getAt(place.embed(wanted), holder.path))
      : holds(getAt(mock.input, slot.path), wanted)
    if (shows) return { about: slot.path, label, within, value: mock.output() }
  }
  return undefined
}
