import { DAY, HOUR } from '../../generate/date'
import type { Context } from '../context'
import { perOutline } from '../outline'
import { stagedFieldsOf } from './stages'
import { isTimeWord } from './time-words'

/** The step between the points of a chart: records that hold only numbers, and a bare `date` or `timestamp`. */
export const seriesStepOf = perOutline((outline): number | undefined => {
  const [when, other] = stagedFieldsOf(outline)
  const { words = [] } = outline.field(when?.key) ?? {}
  if (!when || other || outline.size < 2 || !words.every(isTimeWord) || outline.find('id')) return undefined
  if (outline.fieldsWhere(({ key, node }) => key !== when.key && node.kind !== 'number').length > 0)
    return undefined
  return words.join() === 'date' ? DAY : HOUR
})

/** When a point of a realistic series lies. A list leads up to `refDate`, and rows, which have no last, go back from it. */
export function timeInSeries({ realistic, record, refDate }: Context, step: number): number | undefined {
  if (!realistic || record?.index === undefined) return undefined
  const count = record.nesting?.count
  return refDate - step * (count === undefined ? record.index + 1 : count - record.index)
}
