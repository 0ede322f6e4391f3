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
    recipe: heading('recipes'),
    ingredient: heading('ingredients'),
    course: heading('courses'),
    home: heading('homes'),
    work: label,
    car: prose((draw) => draw.entry(tableOf(draw.locale, 'cars')).join(' ')),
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
    recipe: summary('recipes'),
    course: summary('courses'),
    home: summary('homes'),
    file: proseFrom('captions'),
  }
  const name = bySubject(
    subjectOfName,
    { ...headings, person: fullName, company: companyName, file: fileName },
    label,
  )
  const isComment = (field: Field): unknown =>
    /^(comment|reply)$/.test(parentWord(field.parentKey)) || siblingKey(field, 'postid')
  const isMessage = (field: Field): unknown =>
    /^(message|chat|notification)$/.test(parentWord(field.parentKey)) ||
    siblingKey(field, 'sender senderid conversationid chatid read isread')
  const isJob = (field: Field): unknown =>
    /^(job|vacancy|position)$/.test(parentWord(field.parentKey)) ||
    siblingKey(field, 'company salary salarymin minsalary employmenttype')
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
      either(when(isMessage, proseFrom('subjects')), when(isJob, from('jobs')), headings.article),
    ),
    // An invoice line's description names what was sold.
    'description, desc, details, overview': either(
      when(isLine, productName),
      bySubject(subjectOf, descriptions, proseFrom('descriptions')),
    ),
    'summary, excerpt, abstract, subtitle, intro, plot, teaser, snippet': bySubject(
      subjectOf,
      descriptions,
      descriptions.article,
    ),
    'body, content, markdown, article, paragraph': body(prose(article)),
    text: body(bySubject(subjectOf, { task: headings.task }, proseFrom('messages'))),
    html: prose((draw) => `<p>${column('articles', 1)(draw)}</p>`),
    'label, album, neighborhood': label,
    category: either(
      when(
        ({ item }) => !item,
        (field) =>
          text(subjectOf(field) === 'product' ? (draw) => productOf(draw)[2] : column('articles', 2))(field),
      ),
      from('categories'),
    ),
    'category name, topic, section': from('categories'),
    'terms, policy, conditions': proseFrom('terms'),
    'comment, reply, remark': bySubject(
      statedSubject,
      { review: descriptions.review },
      proseFrom('comments'),
    ),
    'review, feedback, testimonial': descriptions.review,
    'note, memo, special request': proseFrom('notes'),
    ingredient: from('ingredients'),
    'step, instruction, direction': when(
      ({ siblings }) => siblings.includes('ingredients'),
      proseFrom('steps'),
    ),
    'instruction, delivery note': proseFrom('instructions'),
    'message, msg': proseFrom('messages'),
    subject: proseFrom('subjects'),
    reason: from('reasons'),
    'question, prompt': heading('questions'),
    answer: summary('questions'),
    'caption, alt, alt text': proseFrom('captions'),
    'tag, tag name, labels, keyword, hashtag, query, search, search term': from('tags'),
    'task, todo': headings.task,
    project: headings.project,
    'make, car make, vehicle make': text(column('cars', 0)),
    model: when((field) => subjectOf(field) === 'car', text(column('cars', 1))),
    emoji: oneOf('☕|⭐|✨|⚡|✅|⛵|⚽|⏰'),
  }
}
