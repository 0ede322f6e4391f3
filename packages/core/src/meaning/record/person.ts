import { hashText } from '../../base/random/hash'
import { type Context, objectsIn, statedIn } from '../context'
import type { OpenRecord } from '../field'
import type { Field, Make } from '../guesser'
import { anyOf } from '../key-words'
import { type Outline, perOutline } from '../outline'
import { identityOf, isVariety, namesPerson } from '../subject'
import { joinName, namesOf, splitName } from './names'
import { homeOf, isParty, mayBeProfile, profilesOf, recordOfParty } from './profiles'

export interface Person {
  readonly sex: 'female' | 'male'
  readonly first: string
  readonly last: string
}

/**
 * Which fields a field follows. The parts of a name follow what the user gave, the full name follows
 * the parts, and the rest follow the name as it came out. So no two fields wait on each other.
 */
export type Role = 'part' | 'full' | 'follower'

/** Writes something about a person. */
export type Write = (person: Person, context: Context) => string | undefined

/** The keys under which an object names one person. */
interface NameKeys {
  readonly full: readonly string[]
  readonly first: string | undefined
  readonly last: string | undefined
  readonly sex: string | undefined
}

const PERSON = 0x70657273
const FIRST = 'firstname givenname forename first given'
const LAST = 'lastname surname familyname last family'

/** Words that tell which of one person's names or addresses is meant, not whose. */
const isNeutral = anyOf(
  'value second user username alternate alt backup recovery work home personal business current login account ' +
    'preferred confirm verified private notification github twitter',
)

/** `group` is the words that say whose keys they are, such as `manager`. It is empty for the record's own person. */
function nameKeysIn(outline: Outline, group: string, except?: string): NameKeys {
  const find = (phrases: string): string | undefined =>
    outline.find(phrases, group, except) ?? outline.find(phrases, `${group}user`, except)
  const isPersonal = group !== '' || namesPerson(identityOf(outline), outline)
  const full = [
    find('fullname realname'),
    isPersonal ? outline.find('name', group, except) : undefined,
    isPersonal ? find('displayname') : undefined,
    group === '' || outline.find('name', group) ? undefined : outline.find([group], '', except),
  ].filter((key) => key !== undefined)
  return { full, first: find(FIRST), last: find(LAST), sex: find('gender sex') }
}

const ownNameKeys = perOutline((outline) => nameKeysIn(outline, ''))

/** Where an object has no name of its own, its `email` is that of the guest or the customer whom it names. */
const soleGroupOf = perOutline((outline): string => {
  const { full, first } = ownNameKeys(outline)
  const groups = full.length > 0 || first ? [] : ['guest', 'customer', 'buyer', 'contact', 'patient']
  return (
    groups.find((group) => outline.find('name fullname firstname', group) && !outline.find('email', group)) ??
    ''
  )
})

/** Turns ways to write about the field's person into makers. `owner` is the words that say whose the field is. */
export function about(
  field: Field,
  role: Role,
  writers: Write[],
  owner = field.qualifier,
): Make<string | undefined>[] {
  const person = planPerson(field, role, owner)
  return writers.map((write) => (context) => write(person(context), context))
}

function planPerson({ outline, key, item }: Field, role: Role, owner: readonly string[]): Make<Person> {
  let group = owner.filter((word) => !isNeutral(word) && !isVariety(word)).join('')
  // A `contactEmail` is the record's own, unless a contact is named beside it.
  if (group === 'contact' && role === 'follower' && !outline.find(`name person ${FIRST}`, group)) group = ''
  if (group === '' && role === 'follower') group = soleGroupOf(outline)
  const keys = nameKeysIn(outline, group, key)
  // The `client` or the `guest` of a person is someone else.
  const salt = hashText(owner.some(isParty) && identityOf(outline).subject !== 'person' ? '' : group, PERSON)
  const isOwn = outline.setting === 'person' && identityOf(outline).subject === 'person'
  const hasNames = (keys.full[0] ?? keys.first ?? keys.last) !== undefined
  const isFollowing = role === 'follower' && keys.first === undefined
  const hasProfile = !item && group === '' && (mayBeProfile(outline) || profilesOf(outline).length > 0)

  return (context) => {
    const { record } = context
    const home = record && hasProfile ? homeOf(record) : record
    const names = namesOf(context.locale)
    const random = context.shared(salt, home && context.realistic && !isOwn ? recordOfParty(home) : home)
    const drawn = random.chance(0.5) ? 'female' : 'male'
    const sex =
      sexIn(record, keys.sex) ??
      (home && home !== record ? sexIn(home, ownNameKeys(home.outline).sex) : undefined) ??
      drawn
    let person: Person = { sex, first: random.pick(names.first[sex]), last: random.pick(names.last[sex]) }
    if (context.alone || !record || !home) return person

    if (hasProfile) person = namedAround(context, person, home, record)
    if (!hasNames) return person
    return named(context, person, keys, (each) =>
      (each === keys.first || each === keys.last ? role !== 'part' : isFollowing && each === keys.full[0])
        ? record.value(each)
        : statedIn(record, each),
    )
  }
}

/** The person, under any name that the user gave in the other records about them. */
function namedAround(context: Context, person: Person, home: OpenRecord, own: OpenRecord): Person {
  if (home !== own) person = named(context, person, ownNameKeys(home.outline), (key) => statedIn(home, key))
  for (const { key, schema } of home.hasOverrides ? profilesOf(home.outline) : []) {
    const [written] = objectsIn(home.override(key)?.value)
    if (written)
      person = named(context, person, ownNameKeys(schema.nestedOutline as Outline), (each) => written[each])
  }
  return person
}

/** The person, under the names that `read` finds. A first or last name outranks a full one. */
function named(context: Context, person: Person, keys: NameKeys, read: (key: string) => unknown): Person {
  const nameAt = (key: string | undefined): string | undefined => {
    const value = key === undefined ? undefined : read(key)
    return typeof value === 'string' && !value.includes('@') ? value.trim() || undefined : undefined
  }
  let full: string | undefined
  for (const key of keys.full) full ??= nameAt(key)
  if (full !== undefined && full !== joinName(context.locale, person.first, person.last))
    person = renamed(context, person, splitName(context.locale, full))
  if (keys.first === undefined && keys.last === undefined) return person
  return renamed(context, person, { first: nameAt(keys.first), last: nameAt(keys.last) })
}

/** The sex that the user gave. An enum is drawn without regard to the name, so the name follows that too. */
function sexIn(record: OpenRecord | undefined, key: string | undefined): Person['sex'] | undefined {
  if (key === undefined) return undefined
  const value = record?.outline.field(key)?.node.kind === 'choice' ? record.value(key) : statedIn(record, key)
  if (typeof value !== 'string') return undefined
  return /^(f|female|woman)$/i.test(value) ? 'female' : /^(m|male|man)$/i.test(value) ? 'male' : undefined
}

function renamed(context: Context, person: Person, name: { first?: string; last?: string }): Person {
  const { first = person.first, last = person.last } = name
  if (first === person.first) return { sex: person.sex, first, last }
  const { female, male } = namesOf(context.locale).first
  return { sex: female.includes(first) ? 'female' : male.includes(first) ? 'male' : person.sex, first, last }
}
