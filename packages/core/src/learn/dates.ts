import { layoutOf, YEAR_LAST } from '../generate/dates/find-layout'
import { isMost, tally } from './shares'

/** The layout that most of the texts are dates in. */
export function dateLayoutOf(texts: readonly string[]): string | undefined {
  const pairs = texts.flatMap((text) => [YEAR_LAST.exec(text)].filter((match) => match !== null))
  // With nothing over 12 to go by, the custom of the separator decides. Either order gives text of the same look.
  const isDayFirst =
    pairs.some((match) => Number(match[1]) > 12) ||
    !pairs.some((match) => Number(match[3]) > 12 || match[2] === '/')
  const layouts = texts.flatMap((text) => layoutOf(text, isDayFirst) ?? [])
  if (!isMost(layouts.length, texts.length)) return undefined
  // A value such as 12/25 does not show that others go unpadded.
  const [[commonest]] = tally(layouts) as [[string, number]]
  const squeezed = (layout: string): string => layout.replace(/\b([MDHh])\1\b/g, '$1')
  const alike = layouts.filter((layout) => squeezed(layout) === squeezed(commonest))
  return alike.reduce((a, b) => (b.length < a.length ? b : a))
}
