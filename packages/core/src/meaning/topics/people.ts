import { hashText } from '../../base/random/hash'
import { capitalized } from '../ascii'
import { hasContent, listOf } from '../content'
import { COMPANIES, PEOPLE } from '../data/subjects'
import { proseFrom } from '../fit/prose'
import { exact, fillMask, oneOf, text, viaFaker } from '../fit/text'
import { beside, distinct, either, type Field, type Guesser, type Guessers, when } from '../guesser'
import { perLocale } from '../../suggest/locale'
import { siblingKey } from '../outline'
import { email, username } from '../record/handles'
import { bySex, joinName, namesOf } from '../record/names'
import { about, type Role, type Write } from '../record/person'
import { countryOf } from '../record/town'
import { guesserOf } from '../row-guesser'
import { identityFor, identityOf, isOf, namesPerson, subjectOf } from '../subject'
import { isA, subjectNamed } from '../subject-nouns'
import { age, birthYear } from '../time/birth'
import { moment } from '../time/timeline'
import { identifier } from './ids'
import { slug } from './web'
import { isElsewhere } from '../record/town'

const prefixesOf = perLocale((locale) => bySex(locale, 'prefix'))

function personal(role: Role, ...writers: Write[]): Guesser {
  return (field) => (field.type.kind === 'string' ? text(...about(field, role, writers))(field) : undefined)
}

const FULL_NAME: Write[] = [
  ({ first, last }, { locale }) => joinName(locale, first, last),
  ({ first, last }) => `${first} ${last.charAt(0)}.`,
  ({ first }) => first,
]

/** A person's full name, shortened if it must be. */
export const fullName: Guesser = personal('full', ...FULL_NAME)

const firstName = personal('part', ({ first }) => first)
const lastName = personal('part', ({ last }) => last)
const isInName = ({ outline, words }: Field): unknown =>
  outline.noun === 'name' || (words.length === 1 && identityOf(outline).subject === 'person')

/** A key such as `author`, which is itself the person that `authorEmail` belongs to. */
const personByRole: Guesser = (field) =>
  // Beside `customerName`, a `customer` is the id. So it is in an API that expands its references on request.
  (siblingKey(field, 'name', field.words.join('')) ??
  siblingKey(field, field.key === 'customer' ? 'object livemode created' : 'object livemode'))
    ? identifier(field)
    : text(...about(field, 'full', FULL_NAME, field.words))(field)

/** A company named after a family. `orgName` and `legalOrgName` are one company, and `vendorName` another. */
export const companyName: Guesser = (field) => {
  const salt = hashText(
    field.words.filter((word) => isElsewhere(word) || isA(subjectNamed([word]), 'company')).join(),
  )
  return text(
    (context) => {
      const [{ locale }, random] = [context, context.shared(salt)]
      if (!hasContent(locale)) return viaFaker((faker) => faker.company.name())(context)
      const family = random.pick(namesOf(locale).last.male)
      return random.pick(listOf(locale, 'companies')).split('*').join(family)
    },
    ({ locale, random }) => random.pick(namesOf(locale).last.male),
  )(field)
}

/** Mr., Ms. and the like. */
const honorific: Guesser = personal('follower', ({ sex }, { locale, random }) =>
  random.pick(prefixesOf(locale)[sex]),
)

export const bio: Guesser = proseFrom('bios')

export const people = (): Guessers => ({
  'first name, given name, forename': firstName,
  'last name, surname, family name': lastName,
  'first, given': when(isInName, firstName),
  'last, family': when(isInName, lastName),
  'middle name': personal('part', ({ sex }, { locale, random }) => random.pick(namesOf(locale).first[sex])),
  'maiden name': personal('part', ({ sex }, { locale, random }) => random.pick(namesOf(locale).last[sex])),
  'full name': when(
    (field) => isOf('person', 'thing')(field) || !subjectOf(field) || siblingKey(field, 'email'),
    fullName,
  ),
  'real name, name on card': fullName,
  // Beside a login, a user's name is the one that is shown.
  'user name': when(
    (field) => field.words.length === 2 && siblingKey(field, 'userlogin useremail'),
    fullName,
  ),
  'nickname, preferred name': when(
    (field) => namesPerson(identityFor(field), field.outline) || siblingKey(field, 'email'),
    personal('follower', ({ first }) => first),
  ),
  initials: personal(
    'follower',
    ({ first, last }) => capitalized([...first][0] ?? '') + capitalized([...last][0] ?? ''),
  ),
  [`${PEOPLE}, cast, assigned to, event host`]: personByRole,
  // Something is `approvedBy` a person, and `dueBy` a time.
  by: (field) =>
    (/^(due|required|arrives?|deliver|ship|complete|pay|respond|redeem|use)$/.test(
      field.qualifier.at(-1) ?? '',
    )
      ? moment
      : personByRole)(field),
  'created by, updated by, modified by, deleted by': either(personByRole, identifier),
  handle: when((field) => (subjectOf(field) ?? 'person') !== 'person', slug),
  'username, login, handle, screen name, twitter name, facebook name, instagram name, twitter, github, instagram, linkedin, facebook, tiktok, acct':
    username,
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
  'brand, scheme, network': beside('last4 lastfour bin', oneOf('visa|mastercard|amex')),
  issuer: beside('last4 lastfour bin', guesserOf('>bank')),
  [COMPANIES]: companyName,
  'slogan, tagline, motto, mission': proseFrom('missions'),
  'vat id, vat number': distinct(
    exact(
      undefined,
      ({ locale, place }) => countryOf(locale).code + fillMask(place.distinctRandom(), '#########'),
    ),
  ),
})
