import type { TextPlan } from '../../generate/text/text-plan'
import type { Context } from '../context'
import { exact, isShaped, type TextType } from '../fit/text'
import { distinct, fieldOf, type Make, type Guesser } from '../guesser'
import { handleOf } from './names'
import { about, type Write } from './person'
import { tagOf } from './serial'

/** Reserved for documentation, so that they reach nobody. */
export const EXAMPLE_DOMAINS = ['example.com', 'example.org', 'example.net'] as const

const SPELLING = 0x7370656c
const SEPARATORS = ['.', '.', '.', '_', ''] as const
const SHORTEST_EMAIL = 'ab@example.com'
/** Between them, these use all that our addresses use. */
const EMAIL_PROBES = [SHORTEST_EMAIL, 'abcdefghijklm.nopqrstuvwxyz1234567890@example.org', 'a_b@example.net']

/** Handles hold no digits, so a number that differs for each position makes the whole differ. */
function tag({ place: { position } }: Context): string {
  return position ? String(tagOf(position - 1)) : ''
}

/** Ways to write a person as a handle, the fullest first. */
function handles(separator: Make<string>): Write[] {
  const ways: ((first: string, last: string, context: Context) => string)[] = [
    (first, last, context) => first + separator(context) + last,
    (first) => first,
    (first, last) => first.charAt(0) + last,
    (first, last) => first.charAt(0) + last.charAt(0),
  ]
  return ways.map(
    (way) =>
      ({ first, last }, context) =>
        way(handleOf(context.locale, first), handleOf(context.locale, last), context) + tag(context),
  )
}

const usualPlans = new WeakMap<TextPlan, boolean>()

function isUsual({ rules, text }: TextType): boolean {
  if (!usualPlans.has(text))
    usualPlans.set(
      text,
      EMAIL_PROBES.every((probe) => probe.length > rules.max || text.accepts(probe)),
    )
  return usualPlans.get(text) as boolean
}

/** Checking an address costs more than making it, so a format that accepts all the probes is trusted. */
function trusting(type: TextType): TextType {
  const { rules, text } = type
  if (isShaped(rules) || rules.formats.length !== 1 || rules.min > SHORTEST_EMAIL.length) return type
  if (!isUsual(type)) return type
  return {
    kind: 'string',
    rules,
    text: { accepts: (address) => address.length <= rules.max, draw: text.draw },
  }
}

/** The email address of the record's person. */
export const email: Guesser = distinct((field) => {
  const { type, words, qualifier } = field
  if (type.kind !== 'string') return undefined
  const { min, max, suffixes } = type.rules
  const domains = EXAMPLE_DOMAINS.filter((domain) => suffixes.every((end) => `@${domain}`.endsWith(end)))
  if (domains.length === 0 || min > 64 || max < SHORTEST_EMAIL.length) return undefined
  const writers = handles(({ random }) => random.pick(SEPARATORS)).map(
    (handle): Write =>
      (person, context) => {
        const [local, domain] = [`${handle(person, context)}@`, context.random.pick(domains)]
        const missing = min - local.length - domain.length
        return missing > 0 ? local + 'mail.'.repeat(Math.ceil(missing / 5)) + domain : local + domain
      },
  )
  return exact(
    'email',
    ...about(field, 'follower', writers),
  )(fieldOf(field, trusting(type), words, qualifier))
})

/** The username of the record's person. */
export const username: Guesser = distinct((field) => {
  const writers = handles((context) => (context.shared(SPELLING).chance(0.5) ? '_' : ''))
  // Some patterns allow no underscore, and the whole name beats a part of it.
  writers.splice(1, 0, ...handles(() => '').slice(0, 1))
  return exact(undefined, ...about(field, 'follower', writers))(field)
})
