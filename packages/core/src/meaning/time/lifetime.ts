import { DAY } from '../../generate/date'
import { type Context, objectsIn, statedIn } from '../context'
import type { OpenRecord } from '../field'
import { HOUR, instantOf } from '../fit/instant'
import { type Outline, perOutline } from '../outline'
import { mainStatus } from '../state/history'
import { STAGE } from '../state/milestones'
import { identityOf, type Subject } from '../subject'
import { stagedFieldsOf } from './stages'

/** The time in which things happen to a record. */
export interface Lifetime {
  /** When it was created. */
  readonly start: number
  /** When it was last touched. */
  readonly updated: number
  /** The latest that anything can have happened: mostly `refDate`. */
  readonly end: number
  /** 1, or less where its steps must follow each other faster than usual. */
  readonly pace: number
}

const LIFETIME = 0x74696d65
/** A record as old as this has had the time for each of its steps. */
const SETTLED = 21 * DAY
/** A build takes minutes where an order takes days. */
const PACE_OF_RUNS = 1 / 500
const isRun = (outline: Outline): boolean => identityOf(outline).subject === 'run'

/** How long after the start a stage comes. The first ones follow within hours, the later ones within days. */
export const delayOf = (stage: number): number => stage * stage * 3 * HOUR

const OLDER: readonly (Subject | undefined)[] =
  'person company product project repository team category plan channel place course tag'.split(
    ' ',
  ) as Subject[]

/** Whether a nested object was there before the one that holds it, as an `author` is before the post. */
function isOlder(outer: Outline, key: string): boolean {
  const field = outer.field(key)
  const inner = field?.schema.nestedOutline
  if (!inner || field.node.kind !== 'object' || /^(profile|latest|last)/.test(key)) return false
  const { subject, isNamed } = identityOf(inner)
  return (isNamed && OLDER.includes(subject)) || outer.find([`${field.words.join('')}id`]) !== undefined
}

/** The fields that hold objects, with whether those are older than this one. */
const nestedFieldsOf = perOutline((outline) =>
  outline
    .fieldsWhere(({ schema }) => schema.nestedOutline)
    .map(({ key, schema }) => ({
      key,
      inner: schema.nestedOutline as Outline,
      older: isOlder(outline, key),
    })),
)

/** The past instants in an override of a nested object, at any depth or only its own. */
function instantsIn(override: unknown, outline: Outline, isDeep: boolean): number[] {
  return objectsIn(override).flatMap((object) => [
    ...stagedFieldsOf(outline).flatMap(({ key, stage }) =>
      stage < (isDeep ? STAGE.due : STAGE.requested) ? (instantOf(object[key]) ?? []) : [],
    ),
    ...nestedFieldsOf(outline).flatMap(({ key, inner, older }) =>
      isDeep && !older ? instantsIn(object[key], inner, true) : [],
    ),
  ])
}

/** The limits that overrides of nested dates set: a post comes after its author, and before its comments. */
export function limitsFromNested(record: OpenRecord | undefined): { after: number; before: number } {
  let [after, before] = [-Infinity, Infinity]
  for (const { key, inner, older } of record?.hasOverrides ? nestedFieldsOf(record.outline) : []) {
    for (const instant of instantsIn(record?.override(key)?.value, inner, !older)) {
      if (older) after = Math.max(after, instant)
      else before = Math.min(before, instant)
    }
  }
  return { after, before }
}

/** The times between which a nested record began, going by the nearest record above it that has dates. */
export function limitsFromOuter(
  record: OpenRecord | undefined,
): { after: number; before: number } | undefined {
  for (let nesting = record?.nesting; nesting; nesting = nesting.outer.nesting) {
    const { outer, key } = nesting
    const staged = stagedFieldsOf(outer.outline)
    if (staged.length === 0) continue
    const read = (least: number, most: number): number[] =>
      staged.flatMap(({ key, stage }) =>
        stage >= least && stage <= most ? (instantOf(outer.value(key)) ?? []) : [],
      )
    if (nestedFieldsOf(outer.outline).some((field) => field.key === key && field.older))
      return { after: -Infinity, before: Math.min(...read(STAGE.created, STAGE.requested)) }
    const before = isRun(outer.outline) ? Math.min(...read(STAGE.ended, STAGE.ended)) : Infinity
    return { after: Math.max(...read(STAGE.created, STAGE.announced)), before }
  }
  return undefined
}

/** A record's lifetime, which fits the dates that the user gave and those of the records above and below it. */
export function lifetimeOf(context: Context): Lifetime {
  const { record, refDate } = context
  const random = context.shared(LIFETIME)
  const age = random.float()
  let start = refDate - SETTLED - 700 * age * age * DAY
  let end = refDate
  const staged = record ? stagedFieldsOf(record.outline) : []
  const usualPace = record && staged.length > 1 && isRun(record.outline) ? PACE_OF_RUNS : 1

  // What is still waiting, or a build that is still running, began lately.
  const kind = context.realistic && record ? mainStatus(record)?.milestone.kind : undefined
  if (kind === 'waiting' || (kind === 'underWay' && usualPace < 1))
    start = refDate - (0.1 + age) * SETTLED * usualPace

  const outer = limitsFromOuter(record)
  if (outer && outer.after > -Infinity) {
    // Items follow each other, whatever the length of their list.
    const isBounded = outer.before < Infinity
    const span = isBounded
      ? outer.before - outer.after
      : Math.min(60 * DAY * usualPace, outer.after < refDate ? refDate - outer.after : HOUR)
    const turn = (index: number): number => outer.after + (span * index) / (index + 4)
    const index = record?.index
    start = turn(index === undefined ? age / 4 : index + age / 2)
    if (isBounded) end = index === undefined ? outer.before : turn(index + 1)
  } else if (outer && outer.before < Infinity) {
    start = Math.min(start, outer.before - (1 + 400 * age) * DAY)
  }

  let { after, before } = limitsFromNested(record)
  after = Math.max(after, outer?.after ?? after)
  let isFixed = false
  for (const { key, stage } of staged.toReversed()) {
    const stated = stage < STAGE.due ? instantOf(statedIn(record, key)) : undefined
    if (stated === undefined) continue
    isFixed = stage === STAGE.created
    before = Math.min(before, stated)
    // The other steps keep their usual distance from one that the user gave.
    if (stage < STAGE.updated) start = isFixed ? stated : stated - delayOf(stage + 0.5) * usualPace
    else end = stated
  }
  if (!isFixed && start >= before) start = before - (1 + 20 * age) * DAY
  if (!isFixed && start < after && after <= before)
    start = after + Math.min(SETTLED, Math.max(0, Math.min(before, refDate) - after)) * age * 0.5
  if (end <= start) end = start + (start > refDate ? SETTLED : HOUR)

  const pace = Math.min(usualPace, (end - start) / SETTLED)
  const settled = start + delayOf(STAGE.updated) * pace
  const updated = usualPace < 1 ? settled : settled + (end - settled) * random.float()
  return { start, updated, end, pace }
}
