import { whole } from '../fit/number'
import { oneOf } from '../fit/text'
import { either, type Senses, when } from '../sense'
import { httpStatus } from './web'

/** Words that a schema would usually make an enum. They are codes, and so the same in every locale. */
export const states = (): Senses => ({
  'status, state': either(
    oneOf('active|pending|completed|archived'),
    when(({ type }) => type.kind === 'number' && type.rules.max >= 500, httpStatus),
  ),
  'order status, shipping status, delivery status': oneOf('pending|processing|shipped|delivered|cancelled'),
  'payment status, invoice status': oneOf('pending|paid|overdue|refunded'),
  'post status, article status': oneOf('draft|published|archived'),
  'task status, issue status, ticket status': oneOf('open|in_progress|blocked|done'),
  'user status, account status, member status': oneOf('active|invited|suspended'),
  'event status, booking status, attendee status, rsvp': oneOf('confirmed|tentative|cancelled'),
  'type, kind, variant': oneOf('standard|basic|premium|custom|internal|external'),
  'address type, phone type': oneOf('home|work|other'),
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
  'frequency, interval, recurrence, billing cycle': oneOf('daily|weekly|monthly|yearly'),
  'direction, sort order': oneOf('asc|desc'),
  'sort, sort by, order by': oneOf('name|createdAt|updatedAt|price'),
  'unit, uom': oneOf('pcs|kg|g|l|m|box'),
  size: oneOf('XS|S|M|L|XL'),
  condition: oneOf('new|used|refurbished'),
  grade: oneOf('A|A-|B+|B|C'),
  feature: oneOf('Free shipping|Two-year warranty|Easy returns|Priority support|Offline mode|Custom reports'),
})
