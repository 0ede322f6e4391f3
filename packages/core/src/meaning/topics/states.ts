import { whole } from '../fit/number'
import { oneOf } from '../fit/text'
import { beside, either, type Field, type Senses, when } from '../sense'
import { httpStatus } from './web'

const orderStatus = oneOf('pending|processing|shipped|delivered|cancelled')
const paymentStatus = oneOf('pending|paid|overdue|refunded')
const postStatus = oneOf('draft|published|archived')

/** A numeric `status` is an HTTP one, unless it belongs to something else or its bounds say otherwise. */
function isHttp({ type, key, parentKey }: Field): boolean {
  if (type.kind !== 'number' || type.rules.max < 500) return false
  return type.rules.min >= 100 || (key === 'status' && /^$|error|response/i.test(parentKey ?? ''))
}

/** Words that a schema would usually make an enum. They are codes, and so the same in every locale. */
export const states = (): Senses => ({
  'status, state': either(
    beside('invoicenumber', paymentStatus),
    beside('ordernumber shippingaddress', orderStatus),
    beside('publishedat', postStatus),
    oneOf('active|pending|completed|archived'),
    when(isHttp, httpStatus),
    whole(0, 4),
  ),
  'order status, shipping status, delivery status': orderStatus,
  'payment status, invoice status': paymentStatus,
  'post status, article status': postStatus,
  'task status, issue status, ticket status': oneOf('open|in_progress|blocked|done'),
  'user status, account status, member status': oneOf('active|invited|suspended'),
  'event status, booking status, attendee status, rsvp': oneOf('confirmed|tentative|cancelled'),
  'type, kind, variant': oneOf('standard|basic|premium|custom|internal|external'),
  'address type, phone type': oneOf('home|work|other'),
  'token type': oneOf('Bearer'),
  'transaction type': oneOf('debit|credit|transfer'),
  'account type': oneOf('personal|business'),
  'employment type, job type': oneOf('full-time|part-time|contract'),
  'property type': oneOf('house|apartment|condo'),
  'room type': oneOf('single|double|suite'),
  'fuel, fuel type': oneOf('gasoline|diesel|hybrid|electric'),
  transmission: oneOf('automatic|manual'),
  genre: oneOf('Classic|Contemporary|Indie|Romance|Comedy'),
  cuisine: oneOf('Italian|Mexican|Indian|Thai|French'),
  amenity: oneOf('Wi-Fi|Parking|Pool|Kitchen|Gym|Balcony'),
  'weather, condition': beside('temp temperature humidity', oneOf('Sunny|Cloudy|Rain|Fog')),
  'event type': oneOf('meeting|workshop|call|webinar'),
  'role, role name': oneOf('admin|editor|viewer|member|owner|guest'),
  'permission, scope': oneOf('read|write|delete|share|invite|export|manage'),
  visibility: oneOf('public|private|unlisted'),
  priority: either(oneOf('low|medium|high|urgent'), whole(1, 5)),
  severity: either(oneOf('minor|moderate|major|critical'), whole(1, 5)),
  'log level': oneOf('debug|info|warn|error'),
  'level, difficulty': either(oneOf('beginner|intermediate|advanced'), whole(1, 10)),
  'action, operation': oneOf('create|update|delete|view|export'),
  'source, channel': oneOf('web|email|mobile|referral|api'),
  mode: oneOf('auto|manual|default'),
  format: oneOf('json|csv|pdf|xml'),
  'frequency, interval, recurrence, billing period, billing cycle': oneOf('daily|weekly|monthly|yearly'),
  'direction, sort order': oneOf('asc|desc'),
  'sort, sort by, order by': oneOf('name|createdAt|updatedAt|price'),
  'ingredient unit': oneOf('g|ml|tsp|tbsp|cup'),
  'unit, uom': oneOf('pcs|kg|g|l|m|box'),
  size: oneOf('XS|S|M|L|XL'),
  condition: oneOf('new|used|refurbished'),
  grade: oneOf('A|A-|B+|B|C'),
  feature: oneOf('Free shipping|Two-year warranty|Easy returns|Priority support|Offline mode|Custom reports'),
})
