import { choice, exact, fillMask, from, oneOf, text, viaFaker, masked } from '../fit/text'
import { proseFrom } from '../fit/prose'
import { hasContent, listOf } from '../content'
import { whole } from '../fit/number'
import { capitalized } from '../ascii'
import { age, birthYear } from '../record/birth'
import { bySex, handleOf, joinName, namesOf } from '../record/names'
import { type Person, planPerson, type Role } from '../record/person'
import { tagOf } from '../record/serial'
import { countries, countryOf } from '../record/address'
import { perLocale } from '../locale'
import { distinct, type Draw, either, type Field, type Make, type Sense, type Senses, when } from '../sense'
import { COMPANIES, PEOPLE } from '../subject'
import { identifier } from './ids'

type Write = (person: Person, draw: Draw) => string | undefined

export const EXAMPLE_DOMAINS = ['example.com', 'example.org', 'example.net'] as const
const SEPARATORS = ['.', '.', '.', '_', ''] as const

const prefixesOf = perLocale((locale) => bySex(locale, 'prefix'))

function about(
  field: Field,
  role: Role,
  writers: Write[],
  owner?: readonly string[],
): Make<string | undefined>[] {
  const person = planPerson(field, role, owner)
  return writers.map((write) => (draw) => write(person(draw), draw))
}

function personal(role: Role, ...writers: Write[]): Sense {
  return (field) => (field.type.kind === 'string' ? text(...about(field, role, writers))(field) : undefined)
}

const FULL_NAME: Write[] = [
  ({ first, last }, { locale }) => joinName(locale, first, last),
  ({ first, last }) => `${first} ${last.charAt(0)}.`,
  ({ first }) => first,
]

/** A person's full name, shortened if it must be. */
export const fullName: Sense = personal('full', ...FULL_NAME)

/** A key such as `author`, which is itself the person that `authorEmail` belongs to. */
const personByRole: Sense = (field) => text(...about(field, 'full', FULL_NAME, field.words))(field)

/** Handles hold no digits, so a number that differs for each position makes the whole differ. */
function tag({ place: { position } }: Draw): string {
  return position ? String(tagOf(position - 1)) : ''
}

/** Ways to write a person as a handle, longest first. */
function handles(separator: Make<string>): Write[] {
  return [
    ({ first, last }, draw) =>
      handleOf(draw.locale, first) + separator(draw) + handleOf(draw.locale, last) + tag(draw),
    ({ first }, draw) => handleOf(draw.locale, first) + tag(draw),
    ({ first, last }, draw) =>
      handleOf(draw.locale, first).charAt(0) + handleOf(draw.locale, last) + tag(draw),
    ({ first, last }, draw) =>
      handleOf(draw.locale, first).charAt(0) + handleOf(draw.locale, last).charAt(0) + tag(draw),
  ]
}

/** The email address of the record's person, on a reserved domain. */
export const email: Sense = distinct((field) => {
  if (field.type.kind !== 'string') return undefined
  const { min, max, suffixes } = field.type.rules
  const domains = EXAMPLE_DOMAINS.filter((domain) => suffixes.every((end) => `@${domain}`.endsWith(end)))
  if (domains.length === 0 || min > 64 || max < 14) return undefined
  const writers = handles(({ random }) => random.pick(SEPARATORS)).map(
    (handle): Write =>
      (person, draw) =>
        `${handle(person, draw)}@${draw.random.pick(domains)}`,
  )
  const padded: Write = (person, draw) =>
    writers[0]?.(person, draw)?.replace('@', `@${'mail.'.repeat(Math.ceil(min / 5) - 3)}`)
  return exact('email', ...about(field, 'follower', min > 20 ? [...writers, padded] : writers))(field)
})

const username: Sense = distinct((field) => {
  const writers = [
    ...handles(({ random }) => (random.chance(0.5) ? '_' : '')),
    ...handles(() => '').slice(0, 1),
  ]
  return exact(undefined, ...about(field, 'follower', writers))(field)
})

/** A company named after a family. */
export const companyName: Sense = text(
  (draw) => {
    const { locale, random } = draw
    if (!hasContent(locale)) return viaFaker((faker) => faker.company.name())(draw)
    const family = random.pick(namesOf(locale).last.male)
    return random.pick(listOf(locale, 'companies')).split('*').join(family)
  },
  ({ locale, random }) => random.pick(namesOf(locale).last.male),
)

/** Mr., Ms. and the like. */
export const honorific: Sense = personal('follower', ({ sex }, { locale, random }) =>
  random.pick(prefixesOf(locale)[sex]),
)

export const bio: Sense = proseFrom('bios')

export const people = (): Senses => ({
  'first name, given name, forename': personal('part', ({ first }) => first),
  'last name, surname, family name': personal('part', ({ last }) => last),
  first: when(
    ({ parentKey }) => /name$/i.test(parentKey ?? ''),
    personal('part', ({ first }) => first),
  ),
  last: when(
    ({ parentKey }) => /name$/i.test(parentKey ?? ''),
    personal('part', ({ last }) => last),
  ),
  'middle name': personal('part', ({ sex }, { locale, random }) => random.pick(namesOf(locale).first[sex])),
  'maiden name': personal('part', ({ sex }, { locale, random }) => random.pick(namesOf(locale).last[sex])),
  'full name, real name, name on card': fullName,
  'nickname, preferred name': personal('follower', ({ first }) => first),
  initials: personal(
    'follower',
    ({ first, last }) => capitalized([...first][0] ?? '') + capitalized([...last][0] ?? ''),
  ),
  [`${PEOPLE}, by, assigned to, event host`]: personByRole,
  'created by, updated by, modified by, deleted by': either(personByRole, identifier),
  'username, login, handle, screen name, twitter, github, instagram': username,
  'email, mail, email address, cc, bcc, reply to': email,
  'salutation, honorific, name prefix': honorific,
  'gender, sex': personal(
    'follower',
    ({ sex }) => sex,
    ({ sex }) => sex.charAt(0).toUpperCase(),
  ),
  pronouns: personal('follower', ({ sex }) => (sex === 'female' ? 'she/her' : 'he/him')),
  'age, age years': age,
  'birth year': birthYear,
  'bio, biography, about, about me': bio,
  'nationality, citizenship': either(
    when(
      ({ type }) => type.kind === 'string' && type.rules.max > 3,
      choice(() => countries().map(({ englishName }) => englishName)),
    ),
    choice(() => countries().map(({ code }) => code)),
  ),
  'hobby, interest': from('interests'),
  skill: from('skills'),
  'relationship, relation': oneOf('spouse|parent|sibling|friend|partner|colleague'),
  'marital status': oneOf('single|married|divorced|widowed'),
  'blood type, blood group': oneOf('A+|A-|B+|B-|AB+|O+|O-'),
  // No social security number starts with 9 and has 00 in the middle.
  'ssn, social security number': masked('9##-00-####', '9##00####'),

  [`${COMPANIES}, legal name`]: companyName,
  'job, job title, occupation, profession, position, designation': from('jobs'),
  'department, department name, division, team, team name': from('departments'),
  'industry, sector': from('industries'),
  'slogan, tagline, motto, mission': proseFrom('missions'),
  'employee count, headcount, company size': whole(5, 800),
  'tax id, tax number, ein': distinct(masked('00-#######', '00#######')),
  'vat id, vat number': distinct(
    exact(undefined, ({ locale, random }) => countryOf(locale).code + fillMask(random, '#########')),
  ),
})
