import { compose, composeFrom } from './compose'
import { isTabular, tableOf, type Topic } from './content'
import type { OpenRecord } from './field'
import { among, decimal } from './fit/number'
import { phrase, prose, proseFrom } from './fit/prose'
import { from, masked, oneOf } from './fit/text'
import { either, type Field, type Guesser, isText, type Make, when } from './guesser'
import { remembering } from './key-words'
import { outermost } from './record/outer'
import { pairOf } from './record/pair'
import { amount, amountAmong } from './record/totals'
import { identityOf } from './subject'
import { isA } from './subject-nouns'
import { lookUp } from './table'
import { token } from './topics/ids'

const RANGE = /^(\$?)(-?[\d.]+?)\.\.(-?\d+\.?(\d*))$/
const NUMBERS = /^(-?\d+(\.\d+)?(\||$))+$/

/** An expense's `category` and a visit's `browser` are about the record above. */
function isAspect({ index, outline }: OpenRecord): boolean {
  const { subject } = identityOf(outline)
  return (
    index === undefined &&
    outline.noun !== '' &&
    (!subject || isA(subject, 'category', 'device') || /^(seo|meta)$/.test(outline.noun))
  )
}

export const JOB_KEYS = 'jobtitle position title designation'

/** The keys that hold the two columns of a topic. Either follows the other, where the user gave that. */
const COLUMN_KEYS: Partial<Record<Topic, readonly string[]>> = {
  jobs: [JOB_KEYS, 'department'],
  cars: ['make', 'model'],
}

/** A column of the record's entry on a topic, so that a title and its description belong together. */
export function column(topic: Topic, index: number): Make<string> {
  const otherKeys = COLUMN_KEYS[topic]?.[1 - index]
  return (context) => {
    const stated = otherKeys && context.stated(context.record?.outline.find(otherKeys))
    const suited = stated ? tableOf(context.locale, topic).filter((row) => row[1 - index] === stated) : []
    if (suited.length > 0) return context.entry(suited)[index] ?? ''
    const record = context.record && outermost(context.record, isAspect)
    return compose(context, topic, context.identity(record), index)
  }
}

/** Reads the values of a row, as the lexicon explains them. */
export const guesserOf: (values: string) => Guesser = remembering((values) =>
  either(...values.split(' ; ').map(readValues)),
)

/** Whether a row holds words, and so can be the name of its thing. */
export function holdsNames(values: string | undefined): values is string {
  return values !== undefined && !/^[~^$\d]/.test(values)
}

function readValues(values: string): Guesser {
  const range = RANGE.exec(values)
  if (range) {
    const [, currency, min, max, decimals = ''] = range
    return notAsNames(
      currency ? amount(Number(min), Number(max)) : decimal(Number(min), Number(max), decimals.length),
    )
  }
  if (values[0] === '$' && NUMBERS.test(values.slice(1)))
    return notAsNames(amountAmong(values.slice(1).split('|').map(Number)))
  // Text is spelt as the row has it, unless it must keep to its side of another field.
  if (NUMBERS.test(values))
    return notAsNames(
      either(
        when((field) => !pairOf(field), oneOf(values)),
        among(...values.split('|').map(Number)),
      ),
    )
  const rest = values.slice(1)
  switch (values[0]) {
    case '"':
      return inWords(rest)
    case '~':
      return masked(...rest.split('|'))
    case '^':
      return token(rest)
    case '@':
      return onTopic(...(rest.split('.') as [Topic, string?]))
    case '>':
      return (field) => lookUp(rest.replaceAll(' ', ''), field)
    default:
      return oneOf(values)
  }
}

/** As a number `guests` is how many there are, but a list of strings holds who they are. */
function notAsNames(guesser: Guesser): Guesser {
  return (field: Field) =>
    field.item && isText(field) && field.words.length === 1 ? undefined : guesser(field)
}

function onTopic(topic: Topic, index?: string): Guesser {
  if (index === undefined) return from(topic)
  if (!isTabular(topic)) return proseFrom(topic)
  return prose(column(topic, Number(index)), index === '0' ? phrase : undefined)
}

function inWords(entries: string): Guesser {
  const patterns = entries.split('|')
  return prose((context) => composeFrom(context, patterns))
}
