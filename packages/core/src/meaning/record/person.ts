import { hashText } from '../../base/random/hash'
import { anyOf } from '../key-words'
import type { Draw, Field, Make } from '../sense'
import { siblingKey } from '../siblings'
import { subjectOfName } from '../subject'
import { joinName, namesOf, splitName } from './names'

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

const PERSON = 0x70657273
const FIRST = 'firstname givenname forename first'
const LAST = 'lastname surname familyname last'

/** Words that tell which of one person's names or addresses is meant, not whose. */
const isNeutral = anyOf(
  'user username primary secondary alternate alt backup recovery work home personal business new old current login ' +
    'account preferred legal full display confirm verified public private notification github twitter',
)

/** Writes something about a person. */
export type Write = (person: Person, draw: Draw) => string | undefined

/** Turns ways to write about the field's person into makers. */
export function about(
  field: Field,
  role: Role,
  writers: Write[],
  owner?: readonly string[],
): Make<string | undefined>[] {
  const person = planPerson(field, role, owner)
  return writers.map((write) => (draw) => write(person(draw), draw))
}

/** Prepares to find the person whom a field is about. `owner` is the words that say whose it is. */
function planPerson(field: Field, role: Role, owner = field.qualifier): Make<Person> {
  let group = owner.filter((word) => !isNeutral(word)).join('')
  // A `contactEmail` is the record's own, unless a contact is named beside it.
  if (group === 'contact' && role === 'follower' && !siblingKey(field, `name person ${FIRST}`, group))
    group = ''
  const find = (phrases: string): string | undefined =>
    siblingKey(field, phrases, group) ?? siblingKey(field, phrases, `${group}user`)
  const isPersonal = group !== '' || subjectOfName({ ...field, key: undefined, qualifier: [] }) === 'person'
  const fullKeys = [
    find('fullname'),
    isPersonal ? siblingKey(field, 'name', group) : undefined,
    find('displayname'),
    group === '' ? undefined : siblingKey(field, [group]),
  ].filter((key) => key !== undefined)
  const [firstKey, lastKey] = [find(FIRST), find(LAST)]
  const sexKey = find('gender sex')
  const salt = hashText(group, PERSON)

  return (draw) => {
    let person = anyPerson(draw, salt, sexIn(draw.given(sexKey)))
    if (draw.alone) return person
    let full: string | undefined
    for (const key of fullKeys) full ??= nameIn(draw.given(key))
    if (role === 'follower' && firstKey === undefined) full ??= nameIn(draw.value(fullKeys[0]))
    if (full !== undefined && full !== joinName(draw.locale, person.first, person.last)) {
      person = renamed(draw, person, splitName(draw.locale, full))
    }
    if (firstKey === undefined && lastKey === undefined) return person
    const read = (key?: string): string | undefined =>
      nameIn(role === 'part' ? draw.given(key) : draw.value(key))
    return renamed(draw, person, { first: read(firstKey), last: read(lastKey) })
  }
}

/** Someone from the locale's tables: the same for each field of the record that uses this salt. */
function anyPerson(draw: Draw, salt: number, stated: Person['sex'] | undefined): Person {
  const names = namesOf(draw.locale)
  const random = draw.shared(salt)
  const drawn = random.chance(0.5) ? 'female' : 'male'
  const sex = stated ?? drawn
  return { sex, first: random.pick(names.first[sex]), last: random.pick(names.last[sex]) }
}

function sexIn(value: unknown): Person['sex'] | undefined {
  if (typeof value !== 'string') return undefined
  return /^(f|female|woman)$/i.test(value) ? 'female' : /^(m|male|man)$/i.test(value) ? 'male' : undefined
}

function nameIn(value: unknown): string | undefined {
  return typeof value === 'string' && !value.includes('@') ? value.trim() || undefined : undefined
}

function renamed(draw: Draw, person: Person, name: { first?: string; last?: string }): Person {
  const { first = person.first, last = person.last } = name
  if (first === person.first) return { sex: person.sex, first, last }
  const { female, male } = namesOf(draw.locale).first
  return { sex: female.includes(first) ? 'female' : male.includes(first) ? 'male' : person.sex, first, last }
}
