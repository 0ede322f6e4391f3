// The person whom a field is about. All the fields with one owner are about the same.
import { getOwn } from '../../base/plain'
import { hashText } from '../../base/random/hash'
import type { OpenRecord } from '../../suggest/fields'
import { is, type Reading, type Sense } from '../read'
import { isSamePerson, objectsIn, outermost, readingOf, type Scene, statedAt, valueAt } from '../relate'
import { joinName, namesOf, splitName } from './names'

export interface Person {
  readonly sex: 'female' | 'male'
  readonly first: string
  readonly last: string
}

/** The fields under which an object names one person. */
interface NameFields {
  readonly full: readonly Sense[]
  readonly first: Sense | undefined
  readonly last: Sense | undefined
  readonly sex: Sense | undefined
}

const PERSON = 0x70657273

const isName = ({ noun, shows }: Sense): boolean =>
  !shows && (noun === 'full name' || noun === 'first name' || noun === 'last name')

function nameFields({ senses }: Reading, owner = '', except?: string): NameFields {
  const own = senses.filter((sense) => sense.owner === owner && sense.key !== except && !sense.shows)
  const find = (noun: string): Sense | undefined => own.find((sense) => sense.noun === noun)
  const sex = find('sex') ?? own.find(({ type, marks }) => type.kind === 'choice' && marks.has('sex'))
  return {
    full: own.filter(({ noun }) => noun === 'full name'),
    first: find('first name'),
    last: find('last name'),
    sex,
  }
}

/** Where an object names only its guest or its customer, its `email` is theirs, and the other way round. */
function ownerOf(sense: Sense): string {
  const { owner, reading } = sense
  const names = isName(sense) || (owner !== '' && !is(owner, 'party')) ? [] : reading.senses.filter(isName)
  if (names.some((name) => name.owner === owner)) return owner
  const hasEmail = (name: Sense): boolean =>
    reading.senses.some((other) => other.noun === 'email' && other.owner === name.owner)
  return (
    names.find((name) => (name.owner === '' || is(name.owner, 'party')) && !hasEmail(name))?.owner ?? owner
  )
}

/** In realistic data, a `customer` and a `billingAddress` name the one whom the record above is for. */
function recordOfParty(record: OpenRecord): OpenRecord {
  if (!readingOf(record).marks.has('party')) return record
  return outermost(
    record,
    ({ marks, subject }, { index }) => index === undefined && (marks.has('party') || !subject),
  )
}

/**
 * Prepares to find a field's person. The parts of a name follow what the user gave, the full name follows the parts,
 * and the rest follow the name as it came out. So no two fields wait on each other.
 */
export function planPerson(sense: Sense): (scene: Scene) => Person {
  const { reading, noun, isItem } = sense
  const owner = ownerOf(sense)
  const fields = nameFields(reading, owner, sense.key)
  // The `client` or the `guest` of a person is someone else.
  const salt = hashText(is(owner, 'party') && reading.subject !== 'person' ? '' : owner, PERSON)
  const isRelative = reading.around.setting === 'person' && reading.subject === 'person'
  const isPart = noun === 'first name' || noun === 'last name' || noun === 'middle name'
  const follows = (other: Sense): boolean =>
    other.noun === 'full name'
      ? !isName(sense) && !isPart && !fields.first && other === fields.full[0]
      : !isPart
  const hasProfile =
    !isItem &&
    owner === '' &&
    (isSamePerson(reading) ||
      reading.senses.some(
        ({ type, marks }) => type.kind === 'object' && (marks.has('profile') || marks.has('account')),
      ))
  return (scene) => {
    const { record } = scene
    const home = record && hasProfile ? outermost(record, isSamePerson) : record
    const names = namesOf(scene.locale)
    const random = scene.shared(salt, home && scene.realistic && !isRelative ? recordOfParty(home) : home)
    const drawn = random.chance(0.5) ? 'female' : 'male'
    const sex =
      sexIn(record, fields.sex) ??
      (home && home !== record ? sexIn(home, nameFields(readingOf(home)).sex) : undefined) ??
      drawn
    let person: Person = { sex, first: random.pick(names.first[sex]), last: random.pick(names.last[sex]) }
    if (scene.alone || !record || !home) return person
    if (hasProfile) person = namedAround(scene, person, home)
    if (!fields.full[0] && !fields.first && !fields.last) return person
    return named(scene, person, fields, (other) => (follows(other) ? valueAt : statedAt)(record, other))
  }
}

/** The person, under any name that the user gave in the other records about them. */
function namedAround(scene: Scene, person: Person, home: OpenRecord): Person {
  const reading = readingOf(home)
  if (home !== scene.record)
    person = named(scene, person, nameFields(reading), (sense) => statedAt(home, sense))
  for (const { key, type } of home.hasOverrides ? reading.senses : []) {
    const [written] = type.kind === 'object' ? objectsIn(home.override(key as string)?.value) : []
    const inner = written && reading.inner(key)
    if (inner && isSamePerson(inner))
      person = named(scene, person, nameFields(inner), (sense) => getOwn(written, sense.key as string))
  }
  return person
}

/** The person, under the names that `read` finds. A first or last name outranks a full one. */
function named(
  { locale }: Scene,
  person: Person,
  fields: NameFields,
  read: (sense: Sense) => unknown,
): Person {
  const nameAt = (sense: Sense | undefined): string | undefined => {
    const value = sense && read(sense)
    return typeof value === 'string' && !value.includes('@') ? value.trim() || undefined : undefined
  }
  const full = fields.full.reduce<string | undefined>((found, sense) => found ?? nameAt(sense), undefined)
  const parts =
    full === undefined || full === joinName(locale, person.first, person.last)
      ? undefined
      : splitName(locale, full)
  const first = nameAt(fields.first) ?? parts?.first ?? person.first
  const last = nameAt(fields.last) ?? parts?.last ?? person.last
  if (first === person.first) return { sex: person.sex, first, last }
  const { female, male } = namesOf(locale).first
  return { sex: female.includes(first) ? 'female' : male.includes(first) ? 'male' : person.sex, first, last }
}

/** The sex that the user gave. An enum is drawn without regard to the name, so the name follows that too. */
function sexIn(record: OpenRecord | undefined, sense: Sense | undefined): Person['sex'] | undefined {
  const value = sense && (sense.type.kind === 'choice' ? valueAt : statedAt)(record, sense)
  if (typeof value !== 'string') return undefined
  return /^(f|female|woman)$/i.test(value) ? 'female' : /^(m|male|man)$/i.test(value) ? 'male' : undefined
}
