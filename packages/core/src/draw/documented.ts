// The examples of a JSON Schema or OpenAPI document. The first rows show them, and the others take their form.
import { memoized } from '../base/lazy'
import { isContainer } from '../base/plain'
import { wordsOf } from '../base/words'
import { escapeRegex } from '../generate/text/formats/format'
import { numberLike, textLike } from '../generate/likeness'
import type { Plan } from '../plan/plan'
import { SALT, type Site } from '../run/site'
import { validate } from '../schema/verdict'
import { Fields } from './fields'
import { suggestionFor } from './suggestions'

/** Code branches on such a field, so a made-up value would do harm. */
const CLOSED_KEY =
  /^(?:type|kind|status|state|object|role|mode|action|event|code|format|scope|provider|method|version)$/

/** Under such a key, a phrase or a country's code is still free. */
const OPEN_VALUE = /\s|^[A-Z]{2,3}$/

const accepts = ({ node }: Plan, value: unknown): boolean => validate(node.validators, value).ok

/** An object or a list is kept, since its valid parts are still of use. */
const validExamplesOf = memoized((plan: Plan): readonly unknown[] =>
  (plan.node.examples ?? []).filter((example) => isContainer(example) || accepts(plan, example)),
)

const isClosed = memoized(({ name }: Plan) => CLOSED_KEY.test(wordsOf(name.key ?? '').at(-1) ?? ''))

/** The example that is shown as it stands: in a lone mock, or in one of the first rows. */
export function shownExample(plan: Plan, site: Site): unknown {
  const examples = validExamplesOf(plan)
  const { position } = site
  if (position !== undefined)
    return position < examples.length && !site.isInList ? examples[position] : undefined
  return examples.length > 1 ? site.random(SALT.example).pick(examples) : examples[0]
}

/** What the examples make of a place. `undefined` leaves it to be drawn, as an enum or an object's fields are. */
export function documentedValue(plan: Plan, site: Site): unknown {
  const examples = validExamplesOf(plan)
  const shown = shownExample(plan, site)
  if (examples.length === 0 || (shown !== undefined && typeof shown !== 'string')) return shown
  const example = shown ?? site.random(SALT.example).pick(examples)
  // Nothing but its example says what a free-form value holds.
  if (plan.kind === 'any' || plan.kind === 'record') return example
  if (
    isContainer(example) ||
    typeof example !== plan.kind ||
    (plan.is('string') && plan.node.rules.formats[0]?.name === 'uuid')
  )
    return shown
  const value =
    (typeof example === 'string' ? withSiblings(plan, site, example) : undefined) ??
    shown ??
    (isClosed(plan) && !OPEN_VALUE.test(String(example))
      ? example
      : likeExample(plan, site, example as string | number))
  return value === example || accepts(plan, value) ? value : (shown ?? guessed(plan, site) ?? example)
}

function guessed(plan: Plan, site: Site): unknown {
  return suggestionFor(plan, site)?.value(site, site.scope.settings)
}

function likeExample(plan: Plan, site: Site, example: string | number): unknown {
  const isDistinct = suggestionFor(plan, site)?.isDistinct(site) ?? false
  const step = isDistinct ? site.serial : undefined
  const random = isDistinct ? site.distinctRandom() : site.random()
  const guess = guessed(plan, site)
  return typeof example === 'number'
    ? numberLike(example, guess as number | undefined, random, step)
    : textLike(example, guess as string | undefined, random, step, site.scope.settings.refDate)
}

/** The sibling whose example each quoted text is, and a regex that finds those texts. */
interface Quotes {
  readonly keys: ReadonlyMap<string, string>
  readonly regex: RegExp
}

const quotesIn = memoized<Plan, Map<string, Quotes | undefined>>(() => new Map())

/** Where an example quotes that of a sibling, as `/users/octocat` quotes a login, the sibling's value goes in. */
function withSiblings(plan: Plan, { siblings, key }: Site, example: string): string | undefined {
  if (!(siblings instanceof Fields) || !example.includes('/')) return undefined
  const known = quotesIn(plan)
  if (!known.has(example)) known.set(example, findQuotes(example, siblings, key))
  const quotes = known.get(example)
  return (
    quotes &&
    example.replace(quotes.regex, (quoted) => {
      const value = siblings.value(quotes.keys.get(quoted) as string)
      return typeof value === 'string' || typeof value === 'number'
        ? String(value).replace(/\s+/g, '-')
        : quoted
    })
  )
}

function findQuotes(example: string, { layout }: Fields, own: PropertyKey | undefined): Quotes | undefined {
  const keys = new Map<string, string>()
  const asSegment = (texts: Iterable<string>): RegExp =>
    new RegExp(`(?<=^|[^/]/)(?:${[...texts].map(escapeRegex).join('|')})(?=$|[/?#{]|\\.[a-z]+$)`, 'g')
  for (const [i, { core }] of layout.plans.entries()) {
    const [key, text] = [layout.keys[i], core.node.examples?.[0]]
    // A small count would be taken for an id by chance.
    const isName = core.is('string') || (core.is('number') && /^(?:id|number)$/.test(String(key)))
    if (!isName || text === undefined || key === own || keys.has(String(text)) || String(text).includes('/'))
      continue
    if (text !== '' && example.includes(String(text)) && asSegment([String(text)]).test(example))
      keys.set(String(text), key as string)
  }
  return keys.size > 0 ? { keys, regex: asSegment(keys.keys()) } : undefined
}
