// What a status, a date, a reason or a flag says has happened.
import { lazy } from '../../base/lazy'
import { type MilestoneKind, MILESTONES, STAGE, STATUS_IDIOMS, UNSTEMMED } from '../data/milestones'
import type { Field } from './field'
import { isFlag, type Key, type Keys } from './keys'
import { is, isParticiple, keyWords, remembering, stemOf } from './words'

/** Something that happens to a record. */
export interface Milestone {
  /** The first of its synonyms. */
  readonly name: string
  readonly kind: MilestoneKind
  /** Its place in the usual order of a record's life. */
  readonly stage: number
}

/** What one value of a status says. */
export interface Status {
  readonly milestone: Milestone
  /** Whether it says that the milestone is still to come: `not_paid`, `unfulfilled`, `awaiting_payment`. */
  readonly isDenied: boolean
  /** Whether the milestone is one of those that we know. */
  readonly isKnown: boolean
}

/** What a field shows by being true, or by being there at all. */
export interface Sign {
  readonly milestone: Milestone
  /** Whether it shows the opposite, as `unread` does. */
  readonly isInverted: boolean
}

const LONGEST_STATUS = 40

const idOf = (word: string): string => (` ${UNSTEMMED} `.includes(` ${word} `) ? `${word}!` : stemOf(word))

const milestones = lazy(() => {
  const found = new Map<string, Milestone>()
  for (const [kind, stage, words] of MILESTONES) {
    for (const synonyms of words.split(', ').map((each) => each.split(' '))) {
      const milestone = { name: synonyms[0] as string, kind, stage }
      for (const word of synonyms) found.set(idOf(word), milestone)
    }
  }
  return found
})

/** The milestone that a word names, in any of its forms. */
export const milestoneNamed: (word: string) => Milestone | undefined = remembering((word) =>
  milestones().get(idOf(word)),
)

/** A milestone that only this schema knows, such as `triaged`. */
const ownMilestone = (word: string): Milestone => ({ name: stemOf(word), kind: 'step', stage: STAGE.begun })

/** Whether it is something that happens to few records. */
export const isMishap = ({ kind }: Milestone): boolean =>
  kind === 'failure' || kind === 'hold' || kind === 'undoing'

/** What the words of a key say has happened. An `initialAmount` or a `monthlyPayment` waits for nothing. */
export function eventIn(words: readonly string[]): Milestone | undefined {
  return words
    .map((word) => (word === 'payment' ? undefined : milestoneNamed(word)))
    .find((milestone) => milestone && !/^(waiting|underWay|activity)$/.test(milestone.kind))
}

/** Reads a value such as `in_progress`, `PAYMENT_FAILED` or `notPaid`. */
export function statusOf(value: unknown): Status | undefined {
  return typeof value === 'string' && value.length <= LONGEST_STATUS ? readStatus(value) : undefined
}

const readStatus = remembering((value): Status | undefined => {
  const idiom = STATUS_IDIOMS.get(keyWords(value).join(''))
  const words = idiom ? [idiom] : keyWords(value)
  const known = words.flatMap((word) => milestoneNamed(word) ?? [])
  const [mishap, last] = [known.find(isMishap), words.at(-1)]
  if (mishap) return { milestone: mishap, isDenied: false, isKnown: true }
  if (last === undefined) return undefined
  const undone = last.startsWith('un') ? milestoneNamed(last.slice(2)) : undefined
  const milestone = undone ?? known.at(-1) ?? ownMilestone(last)
  const isUnderWay = last.endsWith('ing') && milestone.kind === 'step'
  const isDenied =
    milestone.kind !== 'waiting' &&
    (undone !== undefined || isUnderWay || words.slice(0, -1).some((word) => is(word, 'denial')))
  return { milestone, isDenied, isKnown: undone !== undefined || known.length > 0 }
})

/** Whether a field holds a status, or tells how something ended and so is empty until then. */
export function stateHeldBy({ words, type }: Key): 'status' | 'outcome' | undefined {
  const isEnum = type.kind === 'choice' && type.values.some((value) => typeof value === 'string')
  if (is(words.at(words.at(-1) === 'type' ? -2 : -1), 'status'))
    return isEnum || type.kind === 'string' ? 'status' : undefined
  return isEnum && is(words.at(-1), 'outcome') ? 'outcome' : undefined
}

/** What a flag, or a field that may be empty, shows. */
export function signOf(key: Field): Sign | undefined {
  const last = key.words.at(-1) ?? ''
  const opposite = isFlag(key.type) && last.startsWith('un') ? milestoneNamed(last.slice(2)) : undefined
  const milestone = opposite ?? shownBy(key)
  return milestone && { milestone, isInverted: opposite !== undefined }
}

/** Whether a status of the object has a milestone among its values. */
function isOffered({ all }: Keys, name: string): boolean {
  return all.some(
    (key) =>
      stateHeldBy(key) &&
      key.type.kind === 'choice' &&
      key.type.values.some((value) => statusOf(value)?.milestone.name === name),
  )
}

function shownBy(key: Field): Milestone | undefined {
  const words = key.words.filter((word) => word !== 'is' && word !== 'has')
  if (words[0] === 'actual') return milestoneNamed(words[1] ?? '')
  const isTime = words.some((word) => is(word, 'time')) || key.type.kind === 'date'
  const isLasting = words.at(-1) === 'until' && isParticiple(words.at(-2))
  if (words.some((word) => is(word, 'hypothetical')) && !isLasting && !is(words[1], 'error')) return undefined
  const isBareFlag = isFlag(key.type) && words.length === 1
  for (const word of words.toReversed()) {
    const known = milestoneNamed(word)
    if (!known) {
      if (isParticiple(word) && (isTime || words.at(-1) === 'by' || isOffered(key.keys, stemOf(word))))
        return ownMilestone(word)
    } else if (known.kind === 'waiting' || known.kind === 'underWay') {
      if (isBareFlag) return known
    } else if (known.kind === 'activity' || known.stage === STAGE.created) {
      return undefined
    } else if (isParticiple(word) || isBareFlag) {
      return known
    } else if (!is(word, 'start', 'end', 'expiry') && word !== 'timeout') {
      // A start, an end or an expiry is planned, and a `shippingAddress` is there before anything is shipped.
      if (isTime || known.kind !== 'step' || word === 'tracking' || word === 'receipt') return known
    }
  }
  return undefined
}
