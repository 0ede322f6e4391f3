import { fromWire } from '@mocksmith/backend'
import { findDrift, type Profile } from '@mocksmith/core'
import { keptWords, outlineOf, type NamedRecord } from '@mocksmith/core/adapter'
import type { LearnFlags } from '../arguments'
import { counted } from '../io/terminal'

/** Of each table. More would show the same faults again. */
const CHECKED_RECORDS = 100
const EITHER_ORDER = /^(?:DD?\W|MM?\W){2}YYYY/

/** A path as `--keep` takes it. */
export const placeOf = (name: string, path: string): string => [name, path].filter(Boolean).join('.')

/** What was learnt, what was passed over, and every word that was kept. */
export function reportOf(
  profile: Profile,
  records: readonly NamedRecord[],
  keep: LearnFlags['keep'],
): string {
  const tables = Object.entries(profile.schemas).flatMap(([name, fields]) => {
    const own = records.filter((record) => record.name === name)
    const dates = Object.entries(fields).filter(([, { date = '' }]) => EITHER_ORDER.test(date))
    return [
      `Learnt ${name} from ${counted(own.length, 'record')}.`,
      ...mistyped(own.slice(0, CHECKED_RECORDS)),
      ...dates.map(([path, { date }]) => `  ${path}: read as ${date}. Check the order of day and month.`),
    ]
  })
  const kept = keptWords(profile).map(({ name, path, words }) => ({ place: placeOf(name, path), words }))
  const keysIn = (path: string): string => `.${path.replace(/\[\d*\]|\.\*/g, '')}.`
  const barren =
    keep === true
      ? []
      : (keep ?? []).filter((path) => !kept.some(({ place }) => keysIn(place).includes(keysIn(path))))
  return [
    ...tables,
    kept.length > 0
      ? 'It keeps these words of the records. Read them before you commit it.'
      : 'It keeps no word of the records.',
    ...kept.map(({ place, words }) => `  ${place}: ${words.map((word) => JSON.stringify(word)).join(', ')}`),
    ...barren.map(
      (path) => `Nothing of ${path} is kept: it has no short words, or they may be names or secrets.`,
    ),
  ].join('\n')
}

function mistyped(records: readonly NamedRecord[]): Set<string> {
  const drifts = records.flatMap(({ schema, record }) =>
    findDrift(schema, fromWire(record, outlineOf(schema))),
  )
  return new Set(
    drifts
      .filter(({ reason }) => reason === 'type')
      .map(
        ({ field, expected, received }) =>
          `  ${field}: expected ${expected}, got ${received}. Such values are passed over.`,
      ),
  )
}
