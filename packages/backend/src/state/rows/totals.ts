import { getOwn, isPlain } from '@mocksmith/core/adapter'
import { mapValues, partOf, type Plain } from '../../values/paths'
import { Resource } from '../read/resource'
import { phrase } from '../read/words'
import { Drawer, indexFor } from '../values/drawer'
import { fitted } from '../values/fit'
import { declaredPart, keyTextIn, pick } from './row'

const TOTAL = /total|amount|balance|^(tax|vat|sum)$/

/** The row with the totals that follow from its lines, apart from those that were `said`. */
export function retotalled(drawer: Drawer, resource: Resource, row: Plain, said: Plain): Plain {
  const { record, name } = resource
  const withoutTotals = (value: unknown, stated: unknown): unknown => {
    if (Array.isArray(value)) return value.map((item, i) => withoutTotals(item, partOf(stated, i)))
    if (!isPlain(value)) return value
    const isTotal = (key: string): boolean =>
      TOTAL.test(phrase(key)) && typeof value[key] === 'number' && getOwn(stated, key) === undefined
    return mapValues(
      pick(value, (key) => !isTotal(key)),
      (part, key) => withoutTotals(part, getOwn(stated, key)),
    )
  }
  const wanted = withoutTotals(fitted(declaredPart(row, record), record, record), said)
  return {
    ...row,
    ...(drawer.draw(record, { name, index: indexFor(keyTextIn(resource, row)), wanted }) as Plain),
  }
}
