// What the three passes make of a field, in words.
import type { FieldName, ObjectType, ScalarType } from '../suggest/fields'
import type { Reason, SuggestOptions } from '../suggest/suggester'
import { isNamed, type Reading, rootReading, type Sense } from './read'
import { copiesFor, type Equation, linksBetween, relationsOf, type Term } from './relate'

/** The reading of the last of some objects, each of which lies in the one before. */
function readingOfLast([first, ...rest]: readonly ObjectType[]): Reading {
  return rest.reduce((outer, type) => outer.nested(type), rootReading(first as ObjectType))
}

const withArticle = (noun: string): string =>
  `${/^[aeiou]/.test(noun) && !noun.startsWith('user') ? 'an' : 'a'} ${noun}`
const inWords = (list: string): string =>
  list.split('|').slice(0, 4).join(', ') + (list.split('|').length > 4 ? ', …' : '')
const range = (detail: string): string =>
  detail.includes('..') ? `from ${detail.replace('..', ' to ')}` : `among ${inWords(detail)}`

/** The nouns that do not say enough by themselves. */
const WORDINGS: Partial<Record<Sense['noun'], (sense: Sense) => string>> = {
  word: ({ detail }) => `one of ${inWords(detail)}`,
  number: ({ detail }) => `a number ${range(detail)}`,
  money: ({ detail }) => `an amount of money ${range(detail)} dollars`,
  scale: () => 'a point on a scale',
  prose: ({ subject }) =>
    `text${subject && subject !== 'thing' ? ` that suits ${withArticle(subject)}` : ''}`,
  topic: ({ detail }) => `text from the content on ${detail.split('.')[0]}`,
  mask: () => 'a code',
  label: ({ detail }) => `the name of ${withArticle(detail)}, for which there is no content`,
  remark: ({ detail }) => `text about ${withArticle(detail)}, for which there is no content`,
  'checked code': ({ detail }) => `a code (${detail})`,
  'past event': () => 'a time in the past',
  upcoming: () => 'a time that is still to come',
  'any time': () => 'a time',
  start: () => 'the start of a span of time',
  end: () => 'the end of a span of time',
  progress: () => 'how far along the record is',
}

/** An equation, with the steps that no field shows spelt out. */
function formula({ kind, parts }: Equation, equations: ReadonlyMap<Term, Equation>): string {
  const signs = kind === 'sum' ? [' + ', ' - '] : [' * ', ' / ']
  return parts
    .map(({ term, sign }, i) => {
      const inner = (term.field ?? term.source) ? undefined : equations.get(term)
      const text = inner ? formula(inner, equations) : term.name
      return (
        (i === 0 ? '' : signs[sign > 0 ? 0 : 1]) +
        (inner && inner.parts.length > 1 && parts.length > 1 ? `(${text})` : text)
      )
    })
    .join('')
}

/** What another field decides about this one, if any does. */
function relationOf(
  sense: Sense,
  outer: Reading | undefined,
  holder: string | undefined,
  realistic: boolean,
): string | undefined {
  const { equations, fields, orders } = relationsOf(sense.reading, realistic)
  const term = sense.isItem ? undefined : fields.get(sense.key)
  const [equation, order] = [term && equations.get(term), orders.find(({ flag }) => flag && flag === term)]
  if (equation) return `It is ${equation.isExact ? '' : 'usually '}${formula(equation, equations)}.`
  if (order) return `It tells whether ${order.low.name} is below ${order.high.name}.`
  const held = outer?.sense(holder)
  const link =
    held &&
    linksBetween(held, sense.reading).find(
      ({ inner, leader }) => inner.key === sense.key && leader === 'outer',
    )
  const from =
    sense.shows?.of ??
    (link && `${link.outer.key} of the record above`) ??
    copiesFor(sense).find((copy) => copy.from)?.from
  if (from !== undefined) return `It repeats ${from}.`
  return realistic && sense.sign && sense.type.kind === 'choice'
    ? `It tells whether the record is ${sense.sign.milestone.name}, as its status and dates do.`
    : undefined
}

/** `owners` are the objects around the field, the outermost first. */
export function explainField(
  owners: readonly ObjectType[],
  name: FieldName,
  type: ScalarType,
  options: SuggestOptions,
  description?: string,
): Reason {
  const chain = owners.at(-1) === name.owner ? owners : [...owners, name.owner]
  const outer = chain.length > 1 ? readingOfLast(chain.slice(0, -1)) : undefined
  const own = readingOfLast(chain).senseAs(name.key, type, name.item, description)
  // `total.amount` is read as `total`.
  const isHeld = own.addsWords && outer?.inner(name.owner.key) === own.reading
  const sense = isHeld ? outer.senseAs(name.owner.key, type, false, undefined, own.addsWords) : own
  const relation = relationOf(sense, isHeld ? undefined : outer, name.owner.key, options.realistic)
  if (relation) return { source: 'relation', reason: relation }
  if (type.kind === 'choice')
    return {
      source: 'type',
      reason: `It is one of its values, ${options.realistic ? 'the usual ones more often' : 'all equally often'}.`,
    }
  if (sense.source === 'type')
    return {
      source: 'type',
      reason: 'Its key says nothing that is known, so only its type and checks decide.',
    }
  const noun = WORDINGS[sense.noun]?.(sense) ?? withArticle(sense.noun)
  return {
    source: sense.source,
    reason: `Its ${sense.source === 'name' ? 'key' : 'description'} reads as ${noun}.`,
  }
}

const GROUNDS = { key: 'Its key says', title: 'Its schema says', setting: 'The record around it says' }

/** The subject of the last of `owners`. */
export function explainObject(owners: readonly ObjectType[]): Reason {
  const { identity, clues } = readingOfLast(owners)
  const { subject, words, from } = identity
  if (subject === undefined || subject === 'thing') {
    const unknown = `It is taken for ${withArticle(words.join(' '))}, for which there is no content.`
    const reason =
      words.length > 0
        ? unknown
        : subject
          ? 'Its keys show only that it is no person.'
          : 'Nothing says what it is, so a name in it is a person’s.'
    return { source: 'subject', subject: isNamed(identity) ? undefined : subject, reason }
  }
  const grounds =
    from === 'keys'
      ? `Its keys${clues.length > 0 ? ` (${clues.slice(0, 4).join(', ')})` : ''} suggest`
      : GROUNDS[from]
  return { source: 'subject', subject, reason: `${grounds} that it is ${withArticle(subject)}.` }
}
