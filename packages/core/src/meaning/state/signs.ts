import type { OpenRecord } from '../field'
import { anyOf, stemOf } from '../key-words'
import { mayBeEmpty, perOutline, type Sibling } from '../outline'
import { isTimeWord } from '../time/time-words'
import { isMishap, isParticiple, type Milestone, milestoneNamed, ownMilestone, STAGE } from './milestones'
import { statusFieldsOf } from './status'

/** A field that shows that a milestone was passed: by being true, or by being there at all. */
export interface Sign {
  readonly key: string
  readonly milestone: Milestone
  readonly isFlag: boolean
  /** Whether it shows the opposite, as `unread` does. */
  readonly isInverted: boolean
}

/** With one of these, a key is about what may or will happen: `canCancel`, `returnUrl`, `estimatedDelivery`. */
const isHypothetical = anyOf(
  'can allow allows should auto notify require requires enable show max min url uri policy count total limit ' +
    'rate method next estimated expected planned scheduled last until window deadline days',
)

export function isFlag({ node }: Sibling): boolean {
  return (
    node.kind === 'choice' && node.values.length === 2 && node.values.every((v) => typeof v === 'boolean')
  )
}

function milestoneShownBy(field: Sibling, offered: (name: string) => boolean): Milestone | undefined {
  const words = field.words.filter((word) => word !== 'is' && word !== 'has')
  if (words[0] === 'actual') return milestoneNamed(words[1] === 'end' ? 'ended' : (words[1] ?? ''))
  const isTime = words.some(isTimeWord) || field.node.kind === 'date'
  const isLasting = words.at(-1) === 'until' && isParticiple(words.at(-2))
  if (words.some(isHypothetical) && !isLasting && !/^last(error|resolved)/.test(words.join('')))
    return undefined
  for (const word of words.toReversed()) {
    const known = milestoneNamed(word)
    if (!known) {
      const isOwn = isParticiple(word) && (isTime || words.at(-1) === 'by' || offered(stemOf(word)))
      if (isOwn) return ownMilestone(word)
    } else if (known.kind === 'waiting' || known.kind === 'underWay') {
      if (isFlag(field) && words.length === 1) return known
    } else if (known.kind === 'activity' || known.stage === STAGE.created) {
      return undefined
    } else if (isParticiple(word) || (isFlag(field) && words.length === 1)) {
      return known
      // A start, an end or an expiry is planned, and a `shippingAddress` is there before anything is shipped.
    } else if (!/^(start|end|expir|stop|timeout|clos)/.test(word)) {
      if (isTime || isMishap(known) || known.kind !== 'step' || /^(tracking|receipt)$/.test(word))
        return known
    }
  }
  return undefined
}

/** The dates, reasons and flags of an object that depend on what has happened to it, by key. */
export const signsOf = perOutline((outline): ReadonlyMap<string, Sign> => {
  const statuses = statusFieldsOf(outline)
  const offered = (name: string): boolean => statuses.some((status) => status.offered.has(name))
  const signs = new Map<string, Sign>()
  for (const field of outline.fieldsWhere(({ key }) => !statuses.some((status) => status.key === key))) {
    const { key, words } = field
    const last = words.at(-1) ?? ''
    const opposite = isFlag(field) && last.startsWith('un') ? milestoneNamed(last.slice(2)) : undefined
    const milestone = opposite ?? milestoneShownBy(field, offered)
    const canShow = isFlag(field) || mayBeEmpty(field)
    if (milestone && canShow)
      signs.set(key, { key, milestone, isFlag: isFlag(field), isInverted: !!opposite })
  }
  return signs
})

/** The milestones that the user has settled, by giving a date, a reason or a flag, or by leaving one empty. */
export function statedMilestones(record: OpenRecord): [Milestone, boolean][] {
  const stated: [Milestone, boolean][] = []
  for (const { key, milestone, isFlag, isInverted } of signsOf(record.outline).values()) {
    const override = record.override(key)
    if (!override && !(isFlag && record.isStated(key))) continue
    const value = isFlag || typeof override?.value === 'function' ? record.value(key) : override?.value
    if (isFlag && typeof value !== 'boolean') continue
    stated.push([milestone, (value !== undefined && value !== null && value !== false) !== isInverted])
  }
  return stated
}
