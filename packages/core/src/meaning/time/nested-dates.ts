import { MINUTE } from '../../generate/date'
import { objectsIn } from '../context'
import type { Nesting, OpenRecord } from '../field'
import { instantOf } from '../fit/instant'
import { anyOf, isPlural } from '../key-words'
import { type Outline, perOutline } from '../outline'
import { STAGE } from '../state/milestones'
import { identityOf } from '../subject'
import { stagedFieldsOf } from './stages'

/** The instants between which something must lie. Either may be infinite. */
export interface Limits {
  readonly after: number
  readonly before: number
}

/** Subjects that other records refer to, rather than own. */
const isReferredTo = anyOf(
  'person company product project repository team category plan channel place course tag commit',
)

const isEarlier = anyOf('parent previous original quoted to identity')

/** Whether a nested object was there before the one that holds it, as an `author` is before the post. */
function isOlder(outer: Outline, key: string): boolean {
  const field = outer.field(key)
  const inner = field?.schema.nestedOutline
  if (
    !inner ||
    field.node.kind !== 'object' ||
    isPlural(field.words.at(-1)) ||
    /^(profile|latest|last)/.test(key)
  )
    return false
  const { subject, isNamed } = identityOf(inner)
  return (
    (isNamed && isReferredTo(subject)) ||
    field.words.some(isEarlier) ||
    outer.find([`${field.words.join('')}id`]) !== undefined
  )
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
export function limitsFromNested(record: OpenRecord | undefined): Limits {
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
export function limitsFromOuter(record: OpenRecord | undefined): Limits | undefined {
  for (let nesting = record?.nesting; nesting; nesting = nesting.outer.nesting) {
    if (stagedFieldsOf(nesting.outer.outline).length > 0) return limitsWithin(nesting)
  }
  return undefined
}

function limitsWithin({ outer, key: holder }: Nesting): Limits {
  const read = (least: number, most: number): number[] =>
    stagedFieldsOf(outer.outline).flatMap(({ key, stage }) =>
      stage >= least && stage <= most ? (instantOf(outer.value(key)) ?? []) : [],
    )
  if (nestedFieldsOf(outer.outline).some(({ key, older }) => key === holder && older))
    return { after: -Infinity, before: Math.min(...read(STAGE.created, STAGE.requested)) }
  // What a record holds came about while it lasted.
  const after = Math.max(...read(STAGE.created, STAGE.announced))
  const before = Math.min(...read(STAGE.ended, STAGE.updated).filter((at) => at > after))
  // A `lastMessage` is what last updated its record.
  const isLatest = /^(last|latest)/.test(holder) && before < Infinity
  return { after: isLatest ? Math.max(after, before - MINUTE) : after, before }
}
