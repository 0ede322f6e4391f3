import type { FieldName, FieldPlace } from '../field'
import { anyOf, stemOf, wordsOf } from '../key-words'
import { mayBeEmpty, perOutline, type Sibling } from '../outline'
import { onlyPageOf } from '../record/paging'
import { identityOf } from '../subject'
import { hasPassed } from './history'
import { isMishap, milestoneNamed } from './milestones'
import { isFlag, signsOf } from './signs'

/** Values of an enum, and flags, that few records have. */
export const isExceptional = anyOf(
  'admin administrator owner superadmin superuser root staff moderator bot system urgent critical blocker fatal ' +
    'highest emergency other unknown legacy test sandbox hidden secret nsfw sensitive explicit giftcard gift fork ' +
    'template pinned featured starred vip partial partially guest anonymous adult free day overnight absent ' +
    'delinquent escalated detected mature exempt virtual digital external custom vegan vegetarian rollback manual folder directory out first',
)
/** Flags that most records have. */
const isUsual = anyOf(
  'can enabled visible public available valid online healthy ok success stock subscribed livemode busy',
)
/** Only one item of a list has these. */
const isSingular = anyOf('primary default main cover preferred')
const isAuxiliary = anyOf('is has have on use uses with enable enabled manage track include includes')

const stemsOf = ({ words }: Sibling): string[] => words.filter((word) => !isAuxiliary(word)).map(stemOf)

/** For each flag, the field that it is about: `imageUrl` for `hasImage`, and `salePrice` for `onSale`. */
export const evidenceOf = perOutline((outline): ReadonlyMap<string, Sibling> => {
  const found = new Map<string, Sibling>()
  const flags = outline.fieldsWhere((field) => isFlag(field) && !signsOf(outline).has(field.key))
  const others = flags.length > 0 ? outline.fieldsWhere((field) => field.node.kind !== 'choice') : []
  for (const flag of flags) {
    const stems = stemsOf(flag)
    const about = others.filter((other) => stems.length > 0 && stems.every((s) => stemsOf(other).includes(s)))
    const field = about.find(mayBeEmpty) ?? (flag.words[0] === 'has' ? about[0] : undefined)
    if (field) found.set(flag.key, field)
  }
  return found
})

const isFilled = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value))

/** Prepares to set a flag: by what has happened to its record, by the field that it is about, or as often as is usual. */
export function planFlag({ key = '', outline, item }: FieldName): (place: FieldPlace) => boolean {
  const sign = item ? undefined : signsOf(outline).get(key)
  const evidence = item ? undefined : evidenceOf(outline).get(key)
  const words = wordsOf(key)
  const isOwnKind = words.at(-1) === identityOf(outline).words.at(-1)
  const isRare =
    words.some(isExceptional) ||
    words[0] === 'no' ||
    words.flatMap((word) => milestoneNamed(word) ?? []).some(isMishap)
  const isCommon = isOwnKind || words.some((word) => isUsual(word) || word.endsWith('able'))
  const chance = isOwnKind || (isCommon && !isRare) ? 0.85 : isRare ? 0.06 : 0.15
  const isAboutPages = /^has_?(more|next|prev)/i.test(key)
  const isOnlyFirst = isSingular(words.at(-1))
  return (place) => {
    const record = place.siblings
    if (isAboutPages && record && onlyPageOf(record)) return false
    if (record && sign) return hasPassed(record, sign.milestone) !== sign.isInverted
    if (record && evidence) return isFilled(record.value(evidence.key))
    if (isOnlyFirst && record?.nesting && record.index !== undefined) return record.index === 0
    return place.random().chance(chance)
  }
}
