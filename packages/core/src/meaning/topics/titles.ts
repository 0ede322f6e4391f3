import { lazy } from '../../base/lazy'
import { titleCased } from '../ascii'
import { compose } from '../compose'
import { tableOf, type Topic } from '../content'
import { numberOf } from '../context'
import { phrase, prose, proseFrom } from '../fit/prose'
import { from } from '../fit/text'
import { either, type Field, type Guesser, isText, type Make, when } from '../guesser'
import { siblingKey } from '../outline'
import { productOf } from '../record/money'
import { serialOf } from '../record/serial'
import { identityFor, namesPerson, type Subject, subjectNamed, subjectOf } from '../subject'
import { productName } from './commerce'
import { identifier } from './ids'
import { bio, companyName, fullName } from './people'
import { repositoryDescription, repositoryName } from './software'
import { fileName } from './web'

/** How a subject's title and its description are written. */
type Writing = readonly [title: Guesser, description?: Guesser]

/** A column of the record's entry on a topic, so that a title and its description belong together. */
export function column(topic: Topic, index: number): Make<string> {
  return (context) => compose(context, topic, context.identity(), index)
}

export const heading = (topic: Topic): Guesser => prose(column(topic, 0), phrase)
export const summary = (topic: Topic): Guesser => prose(column(topic, 1))
const onTopic = (topic: Topic): Writing => [heading(topic), summary(topic)]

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

const writings = lazy((): Partial<Record<Subject, Writing>> => ({
  article: onTopic('articles'),
  collection: onTopic('collections'),
  course: onTopic('courses'),
  document: onTopic('documents'),
  event: onTopic('events'),
  home: onTopic('homes'),
  issue: onTopic('issues'),
  playlist: onTopic('playlists'),
  project: onTopic('projects'),
  promotion: onTopic('promotions'),
  recipe: onTopic('recipes'),
  review: [review(0), review(1)],
  task: onTopic('tasks'),
  work: onTopic('works'),
  workout: onTopic('workouts'),
  person: [either(when(isSomeone, from('jobs')), heading('things')), bio],
  company: [companyName, proseFrom('missions')],
  product: [productName, prose((context) => productOf(context)[1] ?? '')],
  repository: [repositoryName, repositoryDescription],
  file: [proseFrom('captions'), proseFrom('captions')],
  message: [proseFrom('subjects'), proseFrom('messages')],
  comment: [proseFrom('subjects'), proseFrom('comments')],
  order: [label, from('payments')],
  invoice: [label, from('payments')],
  payment: [from('payments'), from('payments')],
  subscription: [from('plans'), from('payments')],
  sprint: [label, summary('projects')],
  release: [prose(({ place }) => `v${(1 + serialOf(place, 3) / 10).toFixed(1)}`), summary('projects')],
  car: [prose((context) => context.entry(tableOf(context.locale, 'cars')).join(' '))],
  tag: [
    either(
      when(({ outline }) => outline.noun === 'label', from('labels')),
      from('tags'),
    ),
  ],
  pet: [from('pets'), proseFrom('temperaments')],
  category: [
    either(
      when((field) => identityFor(field).words[0] === 'recipe', from('meals')),
      from('categories'),
    ),
  ],
  channel: [from('channels')],
  credential: [from('credentials')],
  ingredient: [heading('ingredients')],
  place: [from('venues')],
  plan: [from('plans')],
  run: [from('runs')],
  server: [repositoryName],
  team: [from('departments')],
  vacancy: [from('jobs')],
  variant: [from('variants')],
}))

function bySubject(part: 0 | 1, otherwise: Guesser): Guesser {
  return (field) => {
    const subject = isText(field) ? subjectOf(field) : undefined
    return ((subject && writings()[subject]?.[part]) ?? otherwise)(field)
  }
}

export const title: Guesser = bySubject(0, label)
export const description: Guesser = bySubject(1, (field) =>
  (identityFor(field).words.length > 0 ? proseFrom('remarks') : summary('things'))(field),
)

/** As `title`, except that a person's title is their job, and a file's its caption. */
export const name: Guesser = (field) => {
  if (!isText(field)) return undefined
  if (namesPerson(identityFor(field), field.outline, field.qualifier.join(''))) return fullName(field)
  return (subjectOf(field) === 'file' ? fileName : title)(field)
}

/** A string under a key that names a thing holds that thing's name, or for one that has none (`invoice`) its id. */
export const namedThing: Guesser = (field) => {
  const { type, format, item, words } = field
  // Cutting would make the items of a list alike.
  if (type.kind !== 'string' || format !== undefined || (item && type.rules.max < 64)) return undefined
  const subject = subjectNamed(words)
  if (subject === undefined) return undefined
  const isNameless = /^(order|invoice|payment|subscription)$/.test(subject)
  return isNameless ? identifier(field) : name({ ...field, qualifier: words })
}
