import { anyOf, byPhrase, singular, wordsOf } from './key-words'
import type { Field } from './sense'
import { perRecord, siblingKey } from './siblings'

/** What a record is about, which decides what its `name`, `title` and `description` are. */
export type Subject =
  | 'person'
  | 'company'
  | 'product'
  | 'article'
  | 'event'
  | 'task'
  | 'project'
  | 'file'
  | 'review'
  | 'recipe'
  | 'ingredient'
  | 'work'
  | 'course'
  | 'home'
  | 'car'

/** Words that stand for a person. */
export const PEOPLE =
  'author, owner, customer, manager, assignee, reporter, reviewer, approver, creator, organizer, organiser, ' +
  'attendee, participant, guest, member, employee, student, teacher, instructor, patient, doctor, passenger, ' +
  'requester, agent, payee, buyer, sender, recipient, speaker, artist, director, supervisor, contributor, person, friend, spouse, ' +
  'cardholder, holder, commenter, applicant, candidate, invitee, follower, subscriber, maintainer, user, contact'

/** Words that stand for a company. */
export const COMPANIES =
  'company, organization, organisation, org, employer, business, vendor, supplier, manufacturer, brand, ' +
  'airline, merchant, seller, publisher, store, shop, tenant, agency, partner, sponsor'

const subjectNamed = byPhrase<Subject>(() => [
  {
    [`${PEOPLE}, profile, admin, staff, player, driver, actor, client, child, by, me`]: 'person',
    [COMPANIES]: 'company',
    'product, sku, variant, good, catalog, catalogue, inventory, listing, cart, basket': 'product',
    'post, article, blog, story, page, lesson, chapter, video, episode, seo, meta': 'article',
    'event, meeting, appointment, calendar, webinar, agenda': 'event',
    'task, todo, issue, ticket, subtask, bug, checklist': 'task',
    'project, workspace, board, campaign, milestone, app, application': 'project',
    'file, attachment, document, upload, asset, image, photo': 'file',
    'review, testimonial, feedback': 'review',
    'recipe, dish, meal': 'recipe',
    ingredient: 'ingredient',
    'song, track, album, playlist, movie, film, book': 'work',
    course: 'course',
    'car, vehicle': 'car',
  },
])

const isLine = anyOf('item line')
const isWrapper = anyOf('data result row record entry node edge value payload body input response list')
const isAddress = anyOf('address billing shipping delivery account from to')

const PERSON_CLUES = 'email emailaddress firstname lastname username birthdate dateofbirth'
const WEAK_PERSON_CLUES = 'phone role age gender avatar avatarurl jobtitle bio'

const CLUES: readonly (readonly [Subject, string])[] = [
  ['recipe', 'servings cooktime preptime'],
  ['work', 'artist album isbn director'],
  ['course', 'instructor instructorid lessons'],
  ['home', 'bedrooms sqft squarefeet'],
  ['car', 'make mileage vin'],
  ['product', 'price unitprice pricecents sku quantity qty productid instock'],
  ['file', 'mimetype filesize extension'],
  ['event', 'attendees organizer organiser venue allday isallday startsat starttime'],
  ['task', 'assignee assigneeid done isdone completed iscompleted'],
  ['company', 'industry employeecount foundedyear vatid vatnumber'],
]

/** `null` where nothing is suggested, so that this too is remembered. */
const suggestedSubject = perRecord((siblings) => {
  const record = { key: undefined, parentKey: undefined, siblings, item: false }
  return CLUES.find(([, keys]) => siblingKey(record, keys))?.[0] ?? null
})

/** The subject that the key or the parent key states outright. */
export function statedSubject({ qualifier, parentKey }: Field): Subject | undefined {
  return subjectNamed(singular(qualifier.at(-1) ?? parentWord(parentKey)))
}

/** The subject of a title or a description: as stated, or else as the siblings suggest. */
export function subjectOf(field: Field): Subject | undefined {
  return (
    statedSubject(field) ??
    (field.item ? undefined : suggestedSubject(field)) ??
    (isLine(field.qualifier.at(-1) ?? parentWord(field.parentKey)) ? 'product' : undefined)
  )
}

/** Whose name a `name` is. With nothing to go by, a person's at the root and a thing's below it. */
export function subjectOfName(field: Field): Subject | undefined {
  const stated = statedSubject(field)
  if (stated) return stated
  if (siblingKey(field, PERSON_CLUES, field.qualifier.join(''))) return 'person'
  const owner = field.qualifier.at(-1) ?? parentWord(field.parentKey)
  if (field.qualifier.length > 0 && !isLine(owner)) return isAddress(owner) ? 'person' : undefined
  const suggested = subjectOf(field)
  if (suggested) return suggested
  if (isAddress(owner) || siblingKey(field, WEAK_PERSON_CLUES)) return 'person'
  if (owner !== '' && !isWrapper(owner)) return undefined
  return siblingKey(field, 'description members') ? 'project' : 'person'
}

/** The last word of the parent key, in the singular. */
export function parentWord(parentKey: string | undefined): string {
  if (parentKey === undefined) return ''
  const words = wordsOf(parentKey)
  const last = words.at(-1)
  return singular(
    (words.length > 1 && /^(info|details?|data|list)$/.test(last ?? '') ? words.at(-2) : last) ?? '',
  )
}
