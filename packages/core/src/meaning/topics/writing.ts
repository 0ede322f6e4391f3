import { capitalized } from '../ascii'
import { listOf, tableOf, type Topic, vocabularyOf } from '../content'
import { anyFrom, phrase, prose } from '../fit/prose'
import { from, oneOf } from '../fit/text'
import { productOf } from '../record/money'
import { type Draw, either, type Field, type Make, type Sense, type Senses, when } from '../sense'
import { siblingKey } from '../siblings'
import { parentWord, statedSubject, type Subject, subjectOf, subjectOfName } from '../subject'
import { productName } from './commerce'
import { bio, companyName, fullName } from './people'
import { fileName } from './web'

const ENTRY = 0x656e7472

/** A column of the record's entry on a topic, so that a title and its description belong together. */
function column(topic: Topic, index: number): Make<string> {
  return (draw) => draw.shared(ENTRY).pick(tableOf(draw.locale, topic))[index] ?? ''
}

/** The record's summary, then paragraphs that carry on from it. */
function article(draw: Draw): string {
  const sentences = listOf(draw.locale, 'sentences')
  const { space } = vocabularyOf(draw.locale)
  const kept = sentences.filter(() => draw.random.chance(7 / sentences.length))
  const paragraphs = [[column('articles', 1)(draw), ...kept.slice(0, 3)], kept.slice(3)]
  return paragraphs
    .map((paragraph) => paragraph.join(space))
    .join('\n\n')
    .trim()
}

const label = prose((draw) => phrase(draw).split(' ').map(capitalized).join(' '), phrase)
const heading = (topic: Topic): Sense => prose(column(topic, 0), phrase)
const summary = (topic: Topic): Sense => prose(column(topic, 1))
const any = (topic: Topic): Sense => prose(anyFrom(topic), anyFrom(topic))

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
    company: any('missions'),
    product: prose((draw) => productOf(draw)[1] ?? ''),
    article: summary('articles'),
    event: summary('events'),
    task: summary('tasks'),
    project: summary('projects'),
    review: summary('reviews'),
    file: any('captions'),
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
      when(isComment, any('comments')),
      when(isMessage, any('messages')),
      bySubject(statedSubject, { review: descriptions.review, task: headings.task }, otherwise),
    )
  return {
    'name, display name': name,
    'title, headline, heading': bySubject(
      subjectOf,
      { ...headings, person: from('jobs'), file: any('captions') },
      headings.article,
    ),
    // An invoice line's description names what was sold.
    'description, desc, details, overview': either(
      when(isLine, productName),
      bySubject(subjectOf, descriptions, any('descriptions')),
    ),
    'summary, excerpt, abstract, subtitle, intro, teaser, snippet': bySubject(
      subjectOf,
      descriptions,
      descriptions.article,
    ),
    'body, content, markdown, article, paragraph': body(prose(article)),
    text: body(any('messages')),
    html: prose((draw) => `<p>${column('articles', 1)(draw)}</p>`),
    label,
    'comment, reply, remark': bySubject(statedSubject, { review: descriptions.review }, any('comments')),
    'review, feedback, testimonial': descriptions.review,
    'note, memo': any('notes'),
    'instruction, delivery note': any('instructions'),
    'message, msg': any('messages'),
    'error, error message, warning': any('errors'),
    subject: any('subjects'),
    reason: from('reasons'),
    'question, prompt': heading('questions'),
    answer: summary('questions'),
    'caption, alt, alt text': any('captions'),
    'tag, tag name, labels, keyword, hashtag, query, search, search term': from('tags'),
    'task, todo': headings.task,
    project: headings.project,
    emoji: oneOf('☕|⭐|✨|⚡|✅|⛵|⚽|⏰'),
  }
}
