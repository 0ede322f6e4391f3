import { lazy } from '../../base/lazy'
import { capitalized, titleCased } from '../ascii'
import { compose } from '../compose'
import { listOf, tableOf, type Topic } from '../content'
import { numberOf } from '../context'
import type { Guess } from '../field'
import { phrase, plainWords, prose, proseFrom } from '../fit/prose'
import { from, planFit, text } from '../fit/text'
import { either, type Field, type Guesser, isText, type Make, vague, when } from '../guesser'
import { singular } from '../key-words'
import { siblingKey } from '../outline'
import { fileName, isPictured } from '../record/files'
import { productOf } from '../record/prices'
import { serialOf } from '../record/serial'
import { column } from '../row-guesser'
import { rowOf } from '../rows'
import { identityFor, isOf, namesPerson, type Subject, subjectOf } from '../subject'
import { inherited, isA, isAmbiguous, subjectNamed } from '../subject-nouns'
import { byRow, lookUp } from '../table'
import { productName } from './commerce'
import { identifier } from './ids'
import { bio, companyName, fullName } from './people'
import { releaseName, repositoryDescription, repositoryName } from './software'

/** How a subject's title and its description are written. */
type Writing = readonly [title: Guesser, description?: Guesser]

export const heading = (topic: Topic): Guesser => prose(column(topic, 0), phrase)
export const summary = (topic: Topic): Guesser => prose(column(topic, 1))

/** What a thing is called, and a number: "Sprint 14". Where nothing says what it is, a title that suits most things. */
export const label: Guesser = (field) => {
  const noun = titleCased(identityFor(field).words.join(' '))
  if (!noun) return heading('things')(field)
  return prose(({ place, record }) => {
    const index = record?.nesting && field.qualifier.length === 0 ? record.index : undefined
    return `${noun} ${index === undefined ? serialOf(place, 3) : index + 1}`
  }, phrase)(field)
}

/** A review's title or its text, which is a complaint beside a low rating. */
function review(index: number): Guesser {
  return (field) => {
    const key = siblingKey(field, 'rating stars')
    return prose((context) => {
      const rating = numberOf(context.value(key))
      return column(rating !== undefined && rating < 3 ? 'complaints' : 'reviews', index)(context)
    })(field)
  }
}

/** A record with only a `username` is likelier someone's than someone. */
const isSomeone = (field: Field): unknown =>
  identityFor(field).isNamed ||
  siblingKey(field, 'name fullname firstname lastname displayname email department')

/** The steps of a build come in their usual order. */
const stepName: Guesser = text(({ locale, record }) => {
  const steps = listOf(locale, 'runSteps')
  return steps[(record?.index ?? 0) % steps.length]
})

/** The subjects whose titles need code. Those of the others are in their rows. */
const writings = lazy((): Partial<Record<Subject, Writing>> => ({
  review: [review(0), review(1)],
  person: [
    either(when(isSomeone, heading('jobs')), heading('things')),
    either(when(isSomeone, bio), summary('things')),
  ],
  company: [companyName, proseFrom('missions')],
  product: [productName, prose((context) => productOf(context)[1] ?? '')],
  repository: [repositoryName, repositoryDescription],
  release: [releaseName],
  place: [from('venues')],
  run: [
    either(
      when(({ outline }) => outline.isItem && outline.setting === 'run', stepName),
      from('runs'),
    ),
  ],
  file: [
    either(when(isPictured, heading('captions')), heading('documents')),
    when(isPictured, heading('captions')),
  ],
  car: [prose((context) => context.entry(tableOf(context.locale, 'cars')).join(' '))],
}))

function bySubject(part: 0 | 1, otherwise: Guesser): Guesser {
  return (field) => {
    if (!isText(field)) return undefined
    const subject = subjectOf(field)
    const written = inherited(subject, (each) => writings()[each]?.[part])
    return byRow(
      rowOf(subject, part === 0 ? 'title' : 'description'),
      field,
      () => written?.(field) ?? otherwise(field),
    )
  }
}

/** A sentence about a thing that we know only by what it is called. */
const remark: Guesser = (field) => {
  const noun = identityFor(field).words.join(' ')
  const write: Make<string> = (context) => compose(context, 'remarks', context.place.distinctRandom())
  return (noun ? prose((context) => write(context).replace('*', () => noun)) : summary('things'))(field)
}

export const title: Guesser = bySubject(0, label)
export const description: Guesser = bySubject(1, vague(remark))

/** As `title`, except that a person's title is their job, and a file's its caption. */
export const name: Guesser = (field) => {
  if (!isText(field)) return undefined
  const prefix = field.qualifier.join('')
  if (siblingKey(field, 'surname', prefix) && !siblingKey(field, 'firstname givenname', prefix))
    return lookUp('firstname', field)
  if (namesPerson(identityFor(field), field.outline, prefix)) return fullName(field)
  return (isOf('file')(field) ? fileName : title)(field)
}

/** A key that names a thing holds its name. As a number, or for a thing with no name (`invoice`), it holds its id. */
export const namedThing: Guesser = (field) => {
  const { type, format, item, words } = field
  const subject = subjectNamed(words)
  if (subject === undefined || format !== undefined) return undefined
  if (type.kind === 'number')
    return words.length === 1 && (item || !isAmbiguous(words[0])) ? identifier(field) : undefined
  // Cutting would make the items of a list alike.
  if (type.kind !== 'string' || (item && type.rules.max < 64)) return undefined
  const isNameless = isA(
    subject,
    'order',
    'invoice',
    'payment',
    'subscription',
    'shipment',
    'submission',
    'verification',
  )
  return isNameless ? identifier(field) : name({ ...field, qualifier: words })
}

/** A string that nothing is known about: plain words, or in realistic English data its key, as in "Tenancy 4". */
export const unknownText: Guesser = (field) => {
  const words = plainWords(field)?.guess
  if (!words) return undefined
  let labelled: Guess | undefined
  return {
    distinct: false,
    isVague: true,
    guess: (place, options) =>
      (options.realistic && options.locale.language === 'en'
        ? (labelled ??= planKeyLabel(field))(place, options)
        : undefined) ?? words(place, options),
  }
}

function planKeyLabel({ type, words, outline, item }: Field): Guess {
  const own = /^values?$/.test(words.join()) ? outline.nounWords : words
  const noun = capitalized((item ? own.map(singular) : own).join(' '))
  const fit = type.kind === 'string' && /^[a-z]{3}[a-z\d ]*$/i.test(noun) ? planFit(type, false) : undefined
  return (place) => fit?.(`${noun} ${serialOf(place, 3)}`)
}
