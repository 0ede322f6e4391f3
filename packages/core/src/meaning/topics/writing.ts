import { slugOf, titleCased } from '../ascii'
import { listOf, vocabularyOf } from '../content'
import { Context } from '../context'
import { phrase, prose, proseFrom } from '../fit/prose'
import { exact, from, oneOf, text } from '../fit/text'
import { beside, either, type Field, type Guesser, type Guessers, vague, when } from '../guesser'
import { siblingKey } from '../outline'
import { productOf } from '../record/prices'
import { asRendering } from '../record/renderings'
import { column, JOB_KEYS } from '../row-guesser'
import { rowOf } from '../rows'
import { identityFor, identityOf, isOf, isWithin, scopesOf, subjectOf } from '../subject'
import { isA } from '../subject-nouns'
import { byRow, lookUp } from '../table'
import { productName } from './commerce'
import { companyName } from './people'
import { description, heading, label, name, summary, title } from './titles'

/** The record's summary, then paragraphs that carry on from it. */
function article(context: Context): string {
  const sentences = listOf(context.locale, 'sentences')
  const { space } = vocabularyOf(context.locale)
  const { random } = context
  const opening = [column('articles', 1)(context), ...sentences.slice(0, random.int(2, 5))]
  return `${opening.join(space)}\n\n${sentences.slice(-random.int(3, 7)).join(space)}`
}

const isReference = ({ outline }: Field): unknown => outline.noun && outline.size < 6 && outline.find('id')
const hasTitle = (field: Field): unknown => siblingKey(field, 'title name headline subject productname slug')

/** A record's main text. That of an article runs to paragraphs, and a post with no title is a short one. */
function body(otherwise: Guesser): Guesser {
  return (field) => {
    const subject = subjectOf(field)
    // What is said under a ticket is about that ticket.
    const reply =
      subject === 'comment' || subject === 'message' ? rowOf(field.outline.setting, 'reply') : undefined
    if (reply) return byRow(reply, field, () => description(field))
    if (subject === 'article' && hasTitle(field)) return prose(article)(field)
    if (subject === 'article') return byRow(rowOf('post', 'body'), field, () => proseFrom('comments')(field))
    if (subject === 'task' && !hasTitle(field)) return title(field)
    const hasOwnText = subject !== undefined && !isA(subject, 'person', 'company', 'thing', 'file')
    if (hasOwnText) return description(field)
    // The text of a thing that we do not know is no chat message.
    if (subject === undefined && identityFor(field).isNamed)
      return (field.outline.isItem && !hasTitle(field) ? title : vague(description))({
        ...field,
        qualifier: [],
      })
    return otherwise(field)
  }
}

/** The category of the product that a field belongs to. Any further one is a shelf that all products may lie on. */
function productCategory({ outline, item }: Field, context: Context): string | undefined {
  const isListed = item || (outline.isItem && identityOf(outline).subject === 'category')
  const index = isListed ? (context.place.position ?? 0) : 0
  if (index > 0 && context.locale.language !== 'en') return undefined
  if (index > 0) return ['New Arrivals', 'Best Sellers', 'Gifts', 'Sale'][index - 1]
  return productOf(
    item ? new Context(context.place, context, false, context.place.findNesting()?.outer) : context,
  )[2]
}

/** Whether the record is known to be no place for chat, as a payment or a booking is. */
const isBusiness = ({ outline, item }: Field): boolean =>
  !item &&
  !isA(
    scopesOf(outline)[0] ?? 'thing',
    'thing',
    'message',
    'comment',
    'article',
    'post',
    'video',
    'issue',
    'task',
    'channel',
    'person',
  )
const note = vague((field) => lookUp('note', field))
const commitMessage: Guesser = (field) => title({ ...field, qualifier: ['commit'] })

export const writing = (): Guessers => ({
  name,
  'title, headline, heading, nickname': title,
  // An invoice line's description names what was sold.
  'description, desc, details, overview, purpose, goal, agenda': either(
    when((field) => isOf('product')(field) && !hasTitle(field), beside('quantity qty', productName)),
    when((field) => isOf('place', 'task')(field) && field.outline.key && !hasTitle(field), title),
    description,
  ),
  // In an issue tracker, a calendar or a mere reference to another record, the summary is the title.
  summary: when(
    (field) =>
      !hasTitle(field) && (isOf('issue', 'task', 'event', 'repository')(field) || isReference(field)),
    (field) => lookUp('name', field),
  ),
  'summary, excerpt, abstract, subtitle, intro, plot, teaser, snippet, preview, blurb, synopsis, explanation':
    description,
  'body, content, markdown, article, paragraph, transcript': body(
    either(when(hasTitle, prose(article)), proseFrom('messages')),
  ),
  text: body(proseFrom('messages')),
  html: (field) => asRendering({ ...field, words: ['body', 'html'] }, body(prose(article))),
  label: either(
    when(({ item }) => item, from('labels')),
    when(isOf('person'), label),
    title,
  ),
  department: when(
    (field) => isOf('person', 'vacancy')(field) && siblingKey(field, JOB_KEYS),
    summary('jobs'),
  ),
  'neighborhood, neighborhood name': prose((context) => titleCased(phrase(context)), phrase),
  'product category': (field) =>
    isWithin(field.outline, 'product')
      ? text((context) => productCategory(field, context))(field)
      : undefined,
  topic: either(when(isOf('event'), title), when(isOf('channel'), description), from('categories')),
  // A record's only free text describes it, except where notes are what staff write about someone.
  'note, remark': when(
    (field) =>
      field.qualifier.length === 0 &&
      !field.item &&
      !siblingKey(field, 'description summary') &&
      !isOf('person', 'company')(field) &&
      rowOf(subjectOf(field), 'description'),
    description,
  ),
  'comment, reply, remark': either(
    when(isOf('review'), description),
    when(isBusiness, note),
    proseFrom('comments'),
  ),
  'review, feedback, testimonial': (field) => description({ ...field, qualifier: ['review'] }),
  'message, msg': either(
    when((field) => field.outline.noun === 'commit' || siblingKey(field, 'sha commit'), commitMessage),
    when(isOf('issue', 'task'), title),
    when(isBusiness, note),
    proseFrom('messages'),
  ),
  'commit message': commitMessage,
  'subject, subject line': either(
    when((field) => !isOf('message', 'comment')(field) && (subjectOf(field) ?? 'person') !== 'person', title),
    proseFrom('subjects'),
  ),
  'caption, alt, alt text, alt description': heading('captions'),
  'question, prompt': heading('questions'),
  answer: summary('questions'),
  descriptor: exact(undefined, ({ random, locale }) =>
    slugOf(random.pick(listOf(locale, 'payments')), ' ').toUpperCase(),
  ),
  make: either(
    when(({ outline }) => /exif|camera/.test(outline.noun), oneOf('Sony')),
    when(isOf('product', 'device'), companyName),
    text(column('cars', 0)),
  ),
})
