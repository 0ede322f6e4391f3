import type { OpenRecord } from '../field'
import { anyOf } from '../key-words'
import { type Outline, perOutline } from '../outline'
import { identityOf } from '../subject'
import { outermost } from './outer'

/** Objects that describe the person of the record that holds them. */
const isProfile = anyOf('profile name personal identity human')
/** Objects that do so if that record is a person, or has a `profile` too. */
const isAccount = anyOf('user account detail info metadata')

/** Under a person, these are theirs, alone or in a list. */
const isContactDetail = anyOf('email address identity')

const isOfPerson = ({ noun, setting }: Outline): boolean => setting === 'person' && isContactDetail(noun)

/** Whether an object may be about the same person as the one above it. */
export function mayBeProfile(outline: Outline): boolean {
  return isProfile(outline.noun) || isAccount(outline.noun) || isOfPerson(outline)
}

/** Whether a nested object is about the same person as the one that holds it, as a user's `profile` is. */
export function isSamePerson(outer: Outline, holder: string): boolean {
  const field = outer.field(holder)
  const noun = field?.node.kind === 'object' ? field.schema.nestedOutline?.noun : undefined
  if (isProfile(noun)) return true
  if ((field?.words.length !== 1 && noun !== 'metadata') || !isAccount(noun)) return false
  const isNameless = outer.find('workemail personalemail') && !outer.find('name fullname firstname')
  return outer.find('profile') !== undefined || Boolean(isNameless) || identityOf(outer).subject === 'person'
}

/** The nested objects that are about the same person as this one. */
export const profilesOf = perOutline((outline) =>
  outline.fieldsWhere(({ key, node }) => node.kind === 'object' && isSamePerson(outline, key)),
)

/** The outermost record that is about the same person. */
export function homeOf(record: OpenRecord): OpenRecord {
  return outermost(
    record,
    ({ outline, nesting }) =>
      isOfPerson(outline) ||
      (nesting && profilesOf(nesting.outer.outline).some(({ key }) => key === nesting.key)),
  )
}

/** The one who buys, pays and receives. An order has one such person, under however many keys. */
export const isParty = anyOf(
  'customer buyer payer shopper client donor guest cardholder holder billing shipping card',
)

/** The record whose own person, or whose customer, an object such as `customer` or `billingAddress` names. */
export function recordOfParty(record: OpenRecord): OpenRecord {
  const isOfParty = ({ outline }: OpenRecord): boolean => outline.nounWords.some(isParty)
  if (!isOfParty(record)) return record
  return outermost(
    record,
    (each) => each.index === undefined && (isOfParty(each) || !identityOf(each.outline).subject),
  )
}
