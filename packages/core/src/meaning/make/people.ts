// Names, usernames and email addresses.
import { memoized } from '../../base/lazy'
import { hashText } from '../../base/random/hash'
import { textPlanOf } from '../../generate/text/plan-cache'
import type { TextPlan } from '../../generate/text/text-plan'
import { perLocale } from '../../suggest/locale'
import { is, isShaped, type Sense } from '../read'
import type { Scene } from '../relate'
import { hasContent, listOf } from './content'
import { bySex, handleOf, joinName, namesOf } from './names'
import { type Person, planPerson } from './person'
import { tagOf } from './serial'
import { capitalized } from './spelling'
import { exact, firstFit, type Maker, planFit, rulesOf, text, viaFaker, type Write } from './text'

type Tell = (person: Person, scene: Scene) => string | undefined

/** Reserved for documentation, so that they reach nobody. */
export const EXAMPLE_DOMAINS = ['example.com', 'example.org', 'example.net'] as const

const SPELLING = 0x7370656c
const SEPARATORS = ['.', '.', '.', '_', ''] as const
const SHORTEST_EMAIL = 'ab@example.com'
/** Between them, these use all that our addresses use. */
const EMAIL_PROBES = [SHORTEST_EMAIL, 'abcdefghijklm.nopqrstuvwxyz1234567890@example.org', 'a_b@example.net']

const prefixesOf = perLocale((locale) => bySex(locale, 'prefix'))

function about(sense: Sense, ways: readonly Tell[]): Write[] {
  const person = planPerson(sense)
  return ways.map((tell) => (scene) => tell(person(scene), scene))
}

const personal =
  (...ways: Tell[]): Maker =>
  (sense) =>
    text(sense, ...about(sense, ways))
const initial = (name: string): string => capitalized([...name][0] ?? '')

/** Ways to write a person as a handle, the fullest first. Handles hold no digits, so a number keeps rows apart. */
function handles(separator: (scene: Scene) => string): Tell[] {
  const ways: ((first: string, last: string, scene: Scene) => string)[] = [
    (first, last, scene) => first + separator(scene) + last,
    // Some patterns allow no separator, and the whole name beats a part of it.
    (first, last) => first + last,
    (first) => first,
    (first, last) => first.charAt(0) + last,
    (first, last) => first.charAt(0) + last.charAt(0),
  ]
  return ways.map((way) => ({ first, last }, scene) => {
    const { locale, place } = scene
    return (
      way(handleOf(locale, first), handleOf(locale, last), scene) +
      (place.position ? tagOf(place.position - 1) : '')
    )
  })
}

const probesRefusedBy = memoized((plan: TextPlan) => EMAIL_PROBES.filter((probe) => !plan.accepts(probe)))

const email: Maker = (sense) => {
  const rules = rulesOf(sense)
  const { min, max, suffixes } = rules
  const domains = EXAMPLE_DOMAINS.filter((domain) => suffixes.every((end) => `@${domain}`.endsWith(end)))
  if (domains.length === 0 || min > 64 || max < SHORTEST_EMAIL.length) return undefined
  const ways = handles(({ random }) => random.pick(SEPARATORS)).map((handle): Tell => (person, scene) => {
    const local = `${handle(person, scene)}@`
    const domain = scene.random.pick(domains)
    return local + 'mail.'.repeat(Math.max(0, Math.ceil((min - local.length - domain.length) / 5))) + domain
  })
  // Checking an address costs more than making it, so a format that accepts all the probes is trusted.
  const isTrusted =
    !isShaped(rules) &&
    rules.formats.length === 1 &&
    probesRefusedBy(textPlanOf(rules)).every((probe) => probe.length > max)
  return firstFit(sense, about(sense, ways), planFit(isTrusted ? { ...rules, formats: [] } : rules, false))
}

/** A company named after a family. `orgName` and `legalOrgName` are one company, and `vendorName` another. */
const companyName: Maker = (sense) => {
  const salt = hashText(sense.topic.filter((word) => !is(word, 'label', 'variety')).join())
  const family: Write = ({ locale, random }) => random.pick(namesOf(locale).last.male)
  return text(
    sense,
    (scene) => {
      const { locale } = scene
      const random = scene.shared(salt)
      if (!hasContent(locale)) return viaFaker((faker) => faker.company.name())(scene)
      const name = random.pick(namesOf(locale).last.male)
      return random.pick(listOf(locale, 'companies')).split('*').join(name)
    },
    family,
  )
}

export const PEOPLE = {
  'full name': personal(
    ({ first, last }, { locale }) => joinName(locale, first, last),
    ({ first, last }) => `${first} ${last.charAt(0)}.`,
    ({ first }) => first,
  ),
  'first name': personal(({ first }) => first),
  'last name': personal(({ last }) => last),
  'middle name': (sense) =>
    personal(({ sex }, { locale, random }) =>
      random.pick(namesOf(locale)[sense.detail ? 'last' : 'first'][sex]),
    )(sense),
  nickname: personal(({ first }) => first),
  initials: personal(({ first, last }) => initial(first) + initial(last)),
  honorific: personal(({ sex }, { locale, random }) => random.pick(prefixesOf(locale)[sex])),
  sex: personal(
    ({ sex }) => sex,
    ({ sex }) => initial(sex),
  ),
  pronouns: personal(({ sex }) => (sex === 'female' ? 'she/her' : 'he/him')),
  username: (sense) =>
    exact(
      sense,
      ...about(
        sense,
        handles((scene) => (scene.shared(SPELLING).chance(0.5) ? '_' : '')),
      ),
    ),
  email,
  'company name': companyName,
} satisfies Record<string, Maker>
