import { anyOf } from '../key-words'
import { perOutline } from '../outline'
import { isHalf, type NamedField, pairOf } from '../record/pair'
import { isParticiple, milestoneNamed, STAGE } from '../state/milestones'
import { isTimeWord, isTypedAsInstant, mayHoldInstant, mayHoldTimeOfDay, namesEpoch } from './time-words'

/** A field that says when something happened to its record, or when something falls due. */
export interface StagedField {
  readonly key: string
  readonly stage: number
}

export const isUpcoming = anyOf(
  'next scheduled estimated expected planned upcoming eta reminder remind retry arrives lock',
)
export const isBirth = anyOf('birth birthday birthdate dob born')
const isDue = anyOf('due deadline required')
const isExpiry = anyOf('expires expiry expiration expire exp renews renewal')

/** The place of a date in the usual order of a record's life. A start or an end has none, since it may lie ahead. */
export function stageOf(field: NamedField): number | undefined {
  const { words } = field
  const rest = words.filter((word, i) => !isTimeWord(word) && !(word === 'by' && i > 0))
  const [first, last] = [rest[0], rest.at(-1)]
  // What has started was scheduled before that.
  if (rest.join() === 'scheduled' && field.outline.find('startedat')) return STAGE.requested
  if (rest.some(isUpcoming) || rest.some(isBirth)) return undefined
  // A bare `date` or `timestamp` is when the record came about.
  if (last === undefined) return words.length > 0 && !isHalf(field.outline.noun) ? STAGE.requested : undefined
  // By far the most common, and so spared the reading of the table of milestones.
  if (first === last && (last === 'created' || last === 'updated')) return STAGE[last]
  if (last === 'anchor') return STAGE.created
  if (isDue(last)) return STAGE.due
  if (isExpiry(last)) return STAGE.expires
  const isOneOfSeveral = /^(first|last|latest)$/.test(first as string) && rest.length > 1
  if (isOneOfSeveral) return first === 'first' ? STAGE.requested : STAGE.updated
  const pair = pairOf(field)
  if (pair) return last === 'since' && pair.other === undefined ? STAGE.announced : undefined
  const milestone = milestoneNamed(last)
  if (milestone?.kind === 'waiting') return STAGE.requested
  // What is resolved is closed afterwards.
  if (last === 'closed') return STAGE.ended + 0.5
  if (milestone) return last === 'active' ? STAGE.updated : Math.floor(milestone.stage)
  // Whatever else has happened to it did so between its creation and its last update.
  return isParticiple(last) || rest.length < words.length ? STAGE.announced : undefined
}

/** The dates of an object that have a stage, earliest first. */
export const stagedFieldsOf = perOutline((outline): readonly StagedField[] =>
  outline
    .fieldsWhere((field) => {
      const { words, node } = field
      if (!mayHoldInstant(field) || mayHoldTimeOfDay(field)) return false
      const isEvent = words.at(-1) === 'time' && milestoneNamed(words.at(-2) ?? '') !== undefined
      if (node.kind === 'number') return namesEpoch(words) || (isEvent && !words.at(-2)?.endsWith('ing'))
      return (
        isTypedAsInstant(field) ||
        words.some(isTimeWord) ||
        /(ed|login|seen|due|sent)$/.test(words.at(-1) ?? '')
      )
    })
    .flatMap(({ key, words }) => {
      const stage = stageOf({ key, words, outline, item: false })
      return stage === undefined ? [] : { key, stage }
    })
    .sort((a, b) => a.stage - b.stage),
)
