import { getOwn, isPlain, wordsOf } from '@mocksmith/core/adapter'
import { counted } from '../io/terminal'
import type { Tables } from './contents'

/** A field that some rows of a file lack. */
interface Gap {
  readonly rows: Set<number>
  /** A key that they have instead, and that differs only in style. */
  alike: string | undefined
}

/** A line for each table and field that a db `holds`, but that the file did not state. */
export function gapsBetween(stated: Tables, holds: Tables): string[] {
  return [...holds].flatMap(([name, rows]) => {
    const own = stated.get(name)
    if (!own) return rows.length === 0 ? [] : `${name}: the whole table, of ${counted(rows.length, 'row')}`
    const gaps = new Map<string, Gap>()
    own.forEach((row, at) =>
      findGaps(row, rows[at], name, (path, alike) => {
        const gap = gaps.get(path) ?? { rows: new Set(), alike }
        gaps.set(path, gap)
        gap.rows.add(at)
      }),
    )
    return [...gaps].map(([path, { rows, alike }]) => {
      const hint = alike === undefined ? '' : ` (the file has "${alike}")`
      return `${path}: in ${counted(rows.size, 'row')}${hint}`
    })
  })
}

function findGaps(
  stated: unknown,
  held: unknown,
  path: string,
  found: (path: string, alike?: string) => void,
): void {
  if (Array.isArray(stated) && Array.isArray(held))
    stated.forEach((item, i) => findGaps(item, held[i], `${path}[]`, found))
  if (!isPlain(stated) || !isPlain(held)) return
  for (const [key, value] of Object.entries(held)) {
    const own = getOwn(stated, key)
    const isFilled = own === undefined || ((own === null || own === '') && value !== own)
    if (!isFilled) findGaps(own, value, `${path}.${key}`, found)
    else
      found(
        `${path}.${key}`,
        Object.keys(stated).find((each) => each !== key && phraseOf(each) === phraseOf(key)),
      )
  }
}

const phraseOf = (key: string): string => wordsOf(key).join('')
