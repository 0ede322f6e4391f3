import { layoutOf, YEAR_LAST } from './find-layout'
import { readDate, writeDate } from './layouts'

/** A date in a layout such as a profile gives: `25.03.2024 10:11`, or `Tue, 05 Mar 2024 10:11:12 GMT`. */
export interface LaidOutDate {
  /** Epoch milliseconds. Text with no zone is in UTC. */
  readonly instant: number
  /** The finest step of its layout, in milliseconds. */
  readonly unit: number
  /** Another instant in the same layout. */
  readonly write: (instant: number) => string
}

/** `undefined` for text that is no such date, or whose layout may start with the day or the month, as `01/02/2024` may. */
export function laidOutDate(text: string): LaidOutDate | undefined {
  if (!/\d{4}/.test(text) || !/\D/.test(text)) return undefined
  const layout = (YEAR_LAST.exec(text)?.[2] ?? '.') === '.' ? layoutOf(text, true) : undefined
  const instant = layout === undefined ? undefined : readDate(layout, text)
  if (layout === undefined || instant === undefined) return undefined
  const unit = layout.includes('ss') ? 1000 : layout.includes('mm') ? 60_000 : 86_400_000
  return { instant, unit, write: (other) => String(writeDate(layout, other)) }
}
