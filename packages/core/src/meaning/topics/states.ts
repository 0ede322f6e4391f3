import { whole } from '../fit/number'
import { oneOf } from '../fit/text'
import { beside, either, type Field, type Guesser, type Guessers, when } from '../guesser'
import { siblingKey } from '../outline'
import { identityOf, isOf, type Subject } from '../subject'
import { httpStatus } from './web'

const orderStatus = oneOf('pending|processing|shipped|delivered|cancelled')
const paymentStatus = oneOf('pending|paid|overdue|refunded')
const postStatus = oneOf('draft|published|archived')

const TYPES: Partial<Record<Subject, string>> = {
  issue: 'bug|feature|task|question',
  task: 'task|question|follow-up',
  message: 'message|reply|notice',
  event: 'meeting|workshop|call|webinar',
  payment: 'payment|refund|transfer',
  promotion: 'percentage|fixed',
  file: 'file|image|document',
  person: 'user|member|guest',
  workout: 'Run|Ride|Walk',
  pet: 'Dog',
  home: 'house|apartment|condo',
}

/** The record's own noun, as APIs put it in `object` or `kind`. */
const ownKind: Guesser = (field) => {
  const { subject, words: named } = identityOf(field.outline)
  const words = subject === 'person' ? ['user'] : named
  return words.length > 0 && field.qualifier.length === 0 ? oneOf(words.join('_'))(field) : undefined
}

/** A numeric `status` is an HTTP one, unless it belongs to something else or its bounds say otherwise. */
function isHttp({ type, key, outline }: Field): boolean {
  if (type.kind !== 'number' || type.rules.max < 500) return false
  return type.rules.min >= 100 || (key === 'status' && /^$|error|response/i.test(outline.key ?? ''))
}

/** Words that a schema would usually make an enum. They are codes, and so the same in every locale. */
export const states = (): Guessers => ({
  'status, state, stage, phase': either(
    when(isOf('invoice', 'payment'), paymentStatus),
    when(isOf('order'), orderStatus),
    when(isOf('article', 'document', 'work'), postStatus),
    when(isOf('task', 'issue'), oneOf('open|in_progress|blocked|done')),
    when(isOf('person'), oneOf('active|invited|suspended')),
    when(isOf('event'), oneOf('confirmed|tentative|cancelled')),
    when(isOf('run'), oneOf('queued|running|succeeded|failed')),
    oneOf('active|pending|completed|archived'),
    when(isHttp, httpStatus),
    whole(0, 4),
  ),
  'shipping status, delivery status': orderStatus,
  'rsvp, response status': oneOf('confirmed|tentative|cancelled'),
  'object, kind, object type, resource type, entity type': ownKind,
  'type, kind': either(
    ...Object.entries(TYPES).map(([subject, types]) => when(isOf(subject as Subject), oneOf(types))),
  ),
  'type, kind, variant, class, strategy, behavior, behaviour, style': oneOf('standard|default|custom'),
  'type, kind, mode': whole(1, 3),
  'distance unit, length unit, dimension unit': oneOf('cm|in'),
  'weight unit, mass unit': oneOf('kg|lb'),
  'address type, phone type': oneOf('home|work|other'),
  'token type': oneOf('Bearer'),
  'transaction type': oneOf('debit|credit|transfer'),
  'account type': oneOf('personal|business'),
  'employment type, job type': oneOf('full-time|part-time|contract'),
  'room type': oneOf('single|double|suite'),
  'fuel, fuel type': oneOf('gasoline|diesel|hybrid|electric'),
  transmission: oneOf('automatic|manual'),
  'stage name': oneOf('New|Screening|In Review|Final'),
  species: oneOf('Dog'),
  breed: oneOf('Labrador Retriever|Beagle|Border Collie|Poodle|Mixed Breed'),
  'symbol, ticker': oneOf('AAPL|MSFT|AMZN|NVDA|TSLA|KO'),
  genre: oneOf('Classic|Contemporary|Indie|Romance|Comedy'),
  cuisine: oneOf('Italian|Mexican|Indian|Thai|French'),
  amenity: oneOf('Wi-Fi|Parking|Pool|Kitchen|Gym|Balcony'),
  'weather, condition': beside('temp temperature humidity', oneOf('Sunny|Cloudy|Rain|Fog')),
  role: beside('content', oneOf('user|assistant')),
  'role, role name': oneOf('admin|editor|viewer|member|owner|guest'),
  'permission, scope': oneOf('read|write|delete|share|invite|export|manage'),
  visibility: oneOf('public|private|unlisted'),
  'priority, urgency, importance': either(oneOf('low|medium|high|urgent'), whole(1, 5)),
  severity: either(oneOf('minor|moderate|major|critical'), whole(1, 5)),
  'log level, level': when(
    (field) => field.words[0] === 'log' || isOf('issue')(field) || siblingKey(field, 'message msg'),
    oneOf('debug|info|warn|error'),
  ),
  'level, difficulty': either(oneOf('beginner|intermediate|advanced'), whole(1, 4)),
  tier: whole(1, 3),
  provider: oneOf('google|github|stripe|email'),
  method: either(beside('url path headers', oneOf('GET|POST|PUT|DELETE')), oneOf('automatic|manual')),
  'action, operation': oneOf('create|update|delete|view|export'),
  'source, channel, medium': oneOf('web|email|mobile|referral|api'),
  mode: oneOf('auto|manual|default'),
  format: oneOf('json|csv|pdf|xml'),
  'frequency, interval, recurrence, billing period, billing cycle': oneOf('daily|weekly|monthly|yearly'),
  direction: when(isOf('message', 'payment'), oneOf('inbound|outbound')),
  'direction, sort order': oneOf('asc|desc'),
  'sort, sort by, order by': oneOf('name|createdAt|updatedAt|price'),
  'ingredient unit': oneOf('g|ml|tsp|tbsp|cup'),
  'unit, uom': oneOf('pcs|kg|g|l|m|box'),
  size: oneOf('XS|S|M|L|XL'),
  condition: oneOf('new|used|refurbished'),
  grade: oneOf('A|A-|B+|B|C'),
  feature: oneOf('Free shipping|Two-year warranty|Easy returns|Priority support|Offline mode|Custom reports'),
})
