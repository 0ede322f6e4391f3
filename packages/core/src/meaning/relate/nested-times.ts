// The times of a record, and how those of the records above and below it bound them.
import { getOwn } from '../../base/plain'
import { MINUTE } from '../../generate/date'
import type { Nesting, OpenRecord } from '../../suggest/fields'
import { STAGE } from '../data/milestones'
import { REFERRED_TO } from '../data/subjects'
import { isNamed, kept, type Reading, type Sense } from '../read'
import { heldIn, instantOf, objectsIn, readingOf, valueAt } from './scene'

/** The instants between which something must lie. Either may be infinite. */
export interface Limits {
  readonly after: number
  readonly before: number
}

type Staged = Sense & { readonly stage: number }

/** The times of an object that have a stage, earliest first. */
export const stagedOf = kept(({ senses }: Reading) =>
  senses
    .filter((sense): sense is Staged => sense.stage !== undefined && !sense.shows)
    .sort((a, b) => a.stage - b.stage),
)

/** Whether a nested object was there before the one that holds it, as an `author` is before the post. */
const isOlder = kept(({ reading, key, type, marks, phrase, words }: Sense): boolean => {
  const inner = reading.inner(key)
  const isPlural = phrase !== words.join('')
  if (!inner || type.kind !== 'object' || isPlural || marks.has('latest') || marks.has('profile'))
    return false
  const isReferredTo = isNamed(inner.identity) && REFERRED_TO.some((subject) => subject === inner.subject)
  return (
    isReferredTo ||
    marks.has('earlier') ||
    reading.senses.some(({ refersTo }) => refersTo?.join('') === phrase)
  )
})

/** The past instants in an override of a nested object: all of them at any depth, or only when it was created. */
function instantsIn(override: unknown, reading: Reading | undefined, isDeep: boolean): number[] {
  if (!reading) return []
  return objectsIn(override).flatMap((object) =>
    reading.senses.flatMap((sense) => {
      const value = getOwn(object, sense.key as string)
      if (sense.stage !== undefined)
        return sense.stage < (isDeep ? STAGE.due : STAGE.requested)
          ? (instantOf(heldIn(value, sense)) ?? [])
          : []
      return isDeep && value !== undefined && !isOlder(sense)
        ? instantsIn(value, reading.inner(sense.key), true)
        : []
    }),
  )
}

/** The limits that overrides of nested times set: a post comes after its author, and before its comments. */
export function limitsFromNested(record: OpenRecord): Limits {
  let [after, before] = [-Infinity, Infinity]
  for (const sense of record.hasOverrides ? readingOf(record).senses : []) {
    const written = sense.heldAt ? undefined : record.override(sense.key as string)?.value
    if (typeof written !== 'object') continue
    const instants = instantsIn(written, sense.reading.inner(sense.key), !isOlder(sense))
    if (isOlder(sense)) after = instants.reduce((a, b) => Math.max(a, b), after)
    else before = instants.reduce((a, b) => Math.min(a, b), before)
  }
  return { after, before }
}

/** The times between which a nested record began, going by the nearest record above it that has any. */
export function limitsFromOuter(record: OpenRecord): Limits | undefined {
  for (let nesting = record.nesting; nesting; nesting = nesting.outer.nesting)
    if (stagedOf(readingOf(nesting.outer)).length > 0) return limitsWithin(nesting)
  return undefined
}

function limitsWithin({ outer, key }: Nesting): Limits | undefined {
  const [reading, holder] = [readingOf(outer), readingOf(outer).sense(key)]
  if (!holder || holder.heldAt) return undefined
  const read = (least: number, most: number): number[] =>
    stagedOf(reading).flatMap((sense) =>
      sense.stage >= least && sense.stage <= most ? (instantOf(valueAt(outer, sense)) ?? []) : [],
    )
  if (isOlder(holder)) return { after: -Infinity, before: Math.min(...read(STAGE.created, STAGE.requested)) }
  // What a record holds came about while it lasted.
  const after = Math.max(...read(STAGE.created, STAGE.announced))
  const before = Math.min(...read(STAGE.ended, STAGE.updated).filter((at) => at > after))
  // A `lastMessage` is what last updated its record.
  return {
    after: holder.marks.has('latest') && before < Infinity ? Math.max(after, before - MINUTE) : after,
    before,
  }
}
