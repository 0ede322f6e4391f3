import { getOwn, type Plain } from '../base/plain'
import type { Path } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { rootReading } from '../meaning/read'
import { heldIn, newTotals } from '../meaning/relate'
import type { Plan } from '../plan/plan'
import { planFor } from '../preset'

/** A field that follows from a list, and the value that it should now have. */
export interface Total {
  readonly path: Path
  readonly value: number | string
}

/**
 * The totals of a record that no longer agree with its lists, such as a `subtotal`, a `tax` and a `total`.
 * It is arithmetic on the schema's input: nothing is drawn, and nothing is checked.
 *
 * @param before The record before its lists changed. With it, a total that did not add up then is left alone, and a
 * tax keeps its rate.
 */
export function totalsOf(schema: Schema, record: Plain, before?: Plain): Total[] {
  const { core } = planFor(schema)
  const objects = (core.is('union') ? core.children.map((branch) => branch.core) : [core]).filter((plan) =>
    plan.is('object'),
  )
  const sharedKeys = ({ layout }: Plan): number =>
    layout.keys.filter((key) => Object.hasOwn(record, key)).length
  const [object] = objects.sort((a, b) => sharedKeys(b) - sharedKeys(a))
  if (!object) return []
  return [...newTotals(rootReading(object.layout.type), record, before)].map(([field, value]) => {
    const old = heldIn(getOwn(record, field.key as string), field)
    const decimals = Number.isInteger(value) && !String(old).includes('.') ? 0 : 2
    return {
      path: [field.key as string, ...(field.heldAt ?? [])],
      value: typeof old === 'string' ? value.toFixed(decimals) : value,
    }
  })
}
