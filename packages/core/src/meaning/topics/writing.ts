import { capitalized } from '../ascii'
import { listOf, tableOf, type Topic, vocabularyOf } from '../content'
import { phrase, prose, proseFrom } from '../fit/prose'
import { from, oneOf, text } from '../fit/text'
import { productOf } from '../record/money'
import { type Draw, either, type Field, type Make, type Sense, type Senses, when } from '../sense'
import { siblingKey } from '../siblings'
import { parentWord, statedSubject, type Subject, subjectOf, subjectOfName } from '../subject'
import { productName } from './commerce'
import { bio, companyName, fullName } from './people'
import { fileName } from './web'

/** A column of the record's entry on a topic, so that a title and its description belong together. */
function column(topic: Topic, index: number): Make<string> {
  return (draw) => draw.entry(tableOf(draw.locale, topic))[index] ?? ''
}

/** The record's summary, then paragraphs that carry on from it. */
function article(draw: Draw): string {
  const sentences = listOf(draw.locale, 'sentences')
  const { space } = vocabularyOf(draw.locale)
  const { random } = draw
  const opening = [column('articles', 1)(draw), ...sentences.slice(0, random.int(2, 5))]
  return `${opening.join(space)}\n\n${sentences.slice(-random.int(3, 7)).join(space)}`
}

const label = prose((draw) => phrase(draw).split(' ').map(capitalized).join(' '), phrase)
const heading = (topic: Topic): Sense => prose(column(topic, 0), phrase)
const summary = (topic: Topic): Sense => prose(column(topic, 1))

function bySubject(
  find: (field: Field) => Subject | undefined,
  senses: Partial<Record<Subject, Sense>>,
  otherwise: Sense,
): Sense {
  return (field) => {
    const subject = field.type.kind === 'string' ? find(field) : undefined
    return ((subject && senses[subject]) ?? otherwise)(field)
  }
}

export function writing(): Senses {
  const headings = {
    product: productName,
    article: heading('articles'),
    event: heading('events'),
    task: heading('tasks'),
    project: heading('projects'),
    review: heading('reviews'),
  }
  const descriptions = {
    person: bio,
    company: proseFrom('missions'),
    product: prose((draw) => productOf(draw)[1] ?? ''),
    article: summary('articles'),
    event: summary('events'),
    task: summary('tasks'),
    project: summary('projects'),
    review: summary('reviews'),
    file: proseFrom('captions'),
  }
  const name = bySubject(
    subjectOfName,
    { ...headings, person: fullName, company: companyName, file: fileName },
    label,
  )
  const isComment = ({ parentKey }: Field): boolean => /^(comment|reply)$/.test(parentWord(parentKey))
  const isMessage = ({ parentKey }: Field): boolean =>
    /^(message|chat|notification)$/.test(parentWord(parentKey))
  const isLine = (field: Field): unknown =>
    subjectOf(field) === 'product' &&
    siblingKey(field, 'quantity qty') &&
    !siblingKey(field, 'name title productname')
  const body = (otherwise: Sense): Sense =>
    either(
      when(isComment, proseFrom('comments')),
      when(isMessage, proseFrom('messages')),
      bySubject(statedSubject, { review: descriptions.review, task: headings.task }, otherwise),
    )
  return {
    'name, display name, legal name': name,
    'title, headline, heading': bySubject(
      subjectOf,
      { ...headings, person: from('jobs'), file: proseFrom('captions') },
      headings.article,
    ),
    // An invoice line's description names what was sold.
    'description, desc, details, overview': either(
      when(isLine, productName),
      bySubject(subjectOf, descriptions, proseFrom('descriptions')),
    ),
    'summary, excerpt, abstract, subtitle, intro, teaser, snippet': bySubject(
      subjectOf,
      descriptions,
      descriptions.article,
    ),
    'body, content, markdown, article, paragraph': body(prose(article)),
    text: body(proseFrom('messages')),
    html: prose((draw) => `<p>${column('articles', 1)(draw)}</p>`),
    label,
    category: either(
      when(
        ({ item }) => !item,
        (field) =>
          text(subjectOf(field) === 'product' ? (draw) => productOf(draw)[2] : column('articles', 2))(field),
      ),
      from('categories'),
    ),
    'category name, topic, genre, section': from('categories'),
    'terms, policy, conditions': proseFrom('terms'),
    'comment, reply, remark': bySubject(
      statedSubject,
      { review: descriptions.review },
      proseFrom('comments'),
    ),
    'review, feedback, testimonial': descriptions.review,
    'note, memo': proseFrom('notes'),
    'instruction, delivery note': proseFrom('instructions'),
    'message, msg': proseFrom('messages'),
    'error, error message, warning': proseFrom('errors'),
    subject: proseFrom('subjects'),
    reason: from('reasons'),
    'question, prompt': heading('questions'),
    answer: summary('questions'),
    'caption, alt, alt text': proseFrom('captions'),
    'tag, tag name, labels, keyword, hashtag, query, search, search term': from('tags'),
    'task, todo': headings.task,
    project: headings.project,
    emoji: oneOf('☕|⭐|✨|⚡|✅|⛵|⚽|⏰'),
  }
}
