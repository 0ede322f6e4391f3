// Words that say little by themselves. The record's subject and the rest of the key settle what they mean.
import { lazy } from '../../base/lazy'
import { NAMELESS } from '../data/subjects'
import { LINKS } from '../data/vocabulary'
import { beside, type Field, type Meaning, meaning, qualified } from './field'
import { formatOf } from './keys'
import { ifHeld, inAnyRecord, inSubject, lookUp, rowsIn } from './rows'
import { identityOf, isNamed, namesPerson, thingOf } from './subject'
import { isA, isAmbiguous, subjectNamed } from './subject-nouns'
import { clockTime, duration, pointInTime } from './times'
import { is, isNumeral, one } from './words'

type Settle = (field: Field, detail: string) => Meaning | undefined

const subjectOf = ({ keys, qualifier }: Field): ReturnType<typeof subjectNamed> =>
  thingOf(keys, qualifier).subject
const hasTitle = (field: Field): unknown => beside(field, 'title name headline subject slug')

/** What a thing of its subject is called, or else what it is and a number: "Sprint 14". */
function title(own: Field, thing = ''): Meaning | undefined {
  const field = thing ? qualified(own, [thing]) : own
  const called = thingOf(field.keys, field.qualifier).words.join(' ')
  return (
    inSubject(subjectOf(field), 'title', field) ??
    (called ? ifHeld(field, 'label', called) : ifHeld(field, 'topic', 'things.0'))
  )
}

function description(field: Field): Meaning | undefined {
  const called = thingOf(field.keys, field.qualifier).words.join(' ')
  const isPlain = called === '' || field.isAbroad
  return (
    inSubject(subjectOf(field), 'description', field) ??
    (isPlain ? ifHeld(field, 'topic', 'things.1') : ifHeld(field, 'remark', called))
  )
}

/** As `title`, except that a person's title is their job, and a file's its caption. */
function name(field: Field): Meaning | undefined {
  const prefix = field.qualifier.join('')
  if (beside(field, 'surname', prefix) && !beside(field, 'firstname givenname', prefix))
    return ifHeld(field, 'first name')
  if (namesPerson(field.keys, field.qualifier)) return ifHeld(field, 'full name')
  return isA(subjectOf(field), 'file') ? inAnyRecord('filename', field) : title(field)
}

/** A record's main text. That of an article runs to paragraphs, and a post with no title is a short one. */
function body(field: Field): Meaning | undefined {
  const subject = subjectOf(field)
  // What is said under a ticket is about that ticket.
  const reply = isA(subject, 'comment', 'message')
    ? inSubject(field.keys.around.setting, 'reply', field)
    : undefined
  if (reply) return reply
  if (subject === 'article')
    return hasTitle(field)
      ? ifHeld(field, 'article')
      : (inSubject('post', 'body', field) ?? inAnyRecord('comment', field))
  if (subject === 'task' && !hasTitle(field)) return title(field)
  const hasOwnText = subject
    ? !isA(subject, 'person', 'company', 'thing', 'file')
    : isNamed(thingOf(field.keys, field.qualifier))
  if (hasOwnText) return description(field)
  return hasTitle(field) && field.words.at(-1) !== 'text'
    ? ifHeld(field, 'article')
    : ifHeld(field, 'topic', 'messages.0')
}

/** A key such as `author` is the person that `authorEmail` belongs to. Beside `authorName`, it is their id. */
function person(field: Field): Meaning | undefined {
  if (field.type.kind !== 'string') return undefined
  return beside(field, 'name', field.words.join(''))
    ? meaning(field, 'id')
    : ifHeld(qualified(field, field.words), 'full name')
}

/** A `rentAmount` is as much as a `rent` is, and a `datePaid` no amount. */
function amount(field: Field): Meaning | undefined {
  if (is(field.words[0], 'time')) return undefined
  const kind = field.words.at(-1) === 'amount' ? field.qualifier.at(-1) : undefined
  const own = kind === undefined ? undefined : lookUp(kind, qualified(field, []))
  return own?.noun === 'money' ? own : ifHeld(field, 'money', '20..900')
}

const linksNamed = lazy(() => rowsIn(LINKS))

/** A link, of the kind that its key or that of its object names. Any other leads to its record. */
function link(field: Field, template: string): Meaning | undefined {
  const format = formatOf(field.type)
  if (template)
    return format === 'url' && !template.includes('://') ? undefined : ifHeld(field, 'link', template)
  const { keys, words } = field
  const isBare = words.every((word) => is(word, 'ownLink') || isNumeral(word))
  const isPicture = identityOf(keys).subject === 'picture' || (keys.find('width') && keys.all.length < 5)
  const around = !isBare
    ? []
    : keys.find('filename mimetype')
      ? ['file']
      : is(keys.noun, 'picture')
        ? [keys.noun]
        : isPicture
          ? ['image']
          : []
  const isOwnKind = (word: string): boolean =>
    word.startsWith('repo') && identityOf(keys).subject === 'repository'
  const kind = [...around, ...words]
    .flatMap((word) => (isOwnKind(word) ? [] : linksNamed()(one(word))))
    .at(-1)
  return ifHeld(field, 'link', kind?.values ?? 'https://example.com{path}')
}

/** The record's own noun, as APIs put it in `object` or `kind`. */
function ownKind(field: Field): Meaning | undefined {
  const { subject, words } = identityOf(field.keys)
  return words.length === 0
    ? undefined
    : ifHeld(field, 'word', subject === 'person' ? 'user' : words.join('_'))
}

/** A key that names a thing holds its name. As a number, or for a thing with no name (`invoice`), it holds its id. */
export function namedThing(field: Field): Meaning | undefined {
  const { type, isItem, words } = field
  const subject = subjectNamed(words)
  if (subject === undefined) return undefined
  if (type.kind === 'number')
    return words.length === 1 && (isItem || !isAmbiguous(words[0])) ? meaning(field, 'id') : undefined
  // Cutting would make the items of a list alike.
  if (type.kind !== 'string' || (isItem && type.rules.max < 64)) return undefined
  return isA(subject, ...NAMELESS) ? meaning(field, 'id') : name(qualified(field, words))
}

export const OPEN_NOUNS: Partial<Record<string, Settle>> = {
  name,
  title,
  description,
  body,
  person,
  amount,
  link,
  'own kind': ownKind,
  label: (field) => ifHeld(field, 'label', thingOf(field.keys, field.qualifier).words.join(' ')),
  moment: pointInTime,
  clock: clockTime,
  duration,
}
