import { slugOf, titleCased } from '../ascii'
import { listOf, vocabularyOf } from '../content'
import type { Context } from '../context'
import { phrase, prose, proseFrom } from '../fit/prose'
import { exact, from, oneOf, text } from '../fit/text'
import { beside, either, type Field, type Guesser, type Guessers, when } from '../guesser'
import { siblingKey } from '../outline'
import { productOf } from '../record/money'
import { identityFor, identityOf, isOf, subjectOf } from '../subject'
import { productName } from './commerce'
import { column, description, heading, label, name, summary, title } from './titles'

/** The record's summary, then paragraphs that carry on from it. */
function article(context: Context): string {
  const sentences = listOf(context.locale, 'sentences')
  const { space } = vocabularyOf(context.locale)
  const { random } = context
  const opening = [column('articles', 1)(context), ...sentences.slice(0, random.int(2, 5))]
  return `${opening.join(space)}\n\n${sentences.slice(-random.int(3, 7)).join(space)}`
}

const hasTitle = (field: Field): unknown => siblingKey(field, 'title name headline subject productname slug')

/** A record's main text. That of an article runs to paragraphs, and a post with no title is a short one. */
function body(otherwise: Guesser): Guesser {
  return (field) => {
    const subject = subjectOf(field)
    if (subject === 'article') return (hasTitle(field) ? prose(article) : proseFrom('comments'))(field)
    if (subject === 'task' && !hasTitle(field)) return title(field)
    const hasOwnText = subject !== undefined && !/^(person|company|thing|product|file)$/.test(subject)
    if (hasOwnText) return description(field)
    // The text of a thing that we do not know is no chat message.
    return (subject === undefined && identityFor(field).isNamed ? proseFrom('remarks') : otherwise)(field)
  }
}

const category: Guesser = (field) => {
  const subject = field.item ? undefined : identityOf(field.outline).subject
  if (subject === 'recipe') return from('meals')(field)
  if (subject === 'product') return text((context) => productOf(context)[2])(field)
  return subject === 'article' ? text(column('articles', 2))(field) : undefined
}

export const writing = (): Guessers => ({
  name,
  'title, headline, heading, nickname': title,
  // An invoice line's description names what was sold.
  'description, desc, details, overview, purpose, goal, agenda': either(
    when((field) => isOf('product')(field) && !hasTitle(field), beside('quantity qty', productName)),
    description,
  ),
  // In an issue tracker or a calendar, the summary is the title.
  summary: when((field) => isOf('issue', 'task', 'event', 'repository')(field) && !hasTitle(field), title),
  'subtitle, tagline': when((field) => isOf('product', 'work')(field), proseFrom('taglines')),
  'summary, excerpt, abstract, subtitle, intro, plot, teaser, snippet, preview, blurb': description,
  'body, content, markdown, article, paragraph': body(
    either(when(hasTitle, prose(article)), proseFrom('messages')),
  ),
  text: body(proseFrom('messages')),
  html: prose((context) => `<p>${column('articles', 1)(context)}</p>`),
  label: either(
    when(({ item }) => item, from('labels')),
    when(isOf('person'), label),
    title,
  ),
  neighborhood: prose((context) => titleCased(phrase(context)), phrase),
  category: either(category, from('categories')),
  topic: either(when(isOf('event'), title), when(isOf('channel'), description), from('categories')),
  'terms, policy, conditions': proseFrom('terms'),
  'comment, reply, remark': either(when(isOf('review'), description), proseFrom('comments')),
  'review, feedback, testimonial': (field) => description({ ...field, qualifier: ['review'] }),
  'note, memo, special request': proseFrom('notes'),
  ingredient: from('ingredients'),
  'step, instruction, direction': when(
    ({ outline }) => outline.nounWords[0] === 'recipe' || identityOf(outline).subject === 'recipe',
    proseFrom('steps'),
  ),
  'instruction, delivery note': proseFrom('instructions'),
  'message, msg': either(
    when((field) => field.outline.noun === 'commit' || siblingKey(field, 'sha commit'), heading('issues')),
    proseFrom('messages'),
  ),
  'commit message': heading('issues'),
  'subject, subject line': either(when(isOf('issue', 'task', 'event'), title), proseFrom('subjects')),
  reason: from('reasons'),
  'question, prompt': heading('questions'),
  answer: summary('questions'),
  'caption, alt, alt text, alt description': proseFrom('captions'),
  'tag, tag name, keyword, hashtag, query, search, search term': from('tags'),
  descriptor: exact(undefined, ({ random, locale }) =>
    slugOf(random.pick(listOf(locale, 'payments')), ' ').toUpperCase(),
  ),
  make: either(
    when(({ outline }) => /exif|camera/.test(outline.noun), oneOf('Canon|Nikon|Sony|Fujifilm')),
    text(column('cars', 0)),
  ),
  model: when(isOf('car'), text(column('cars', 1))),
  emoji: oneOf('☕|⭐|✨|⚡|✅|⛵|⚽|⏰'),
  'reaction, reaction name': oneOf('thumbsup|heart|tada|eyes|rocket|smile'),
})
