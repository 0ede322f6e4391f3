// The guesses that are too uncertain to enforce: a field such as `authorId`, which names a role and no table.
import type { Outline } from '@mocksmith/core/adapter'
import type { Candidate } from './guess'
import type { Layout } from './layout'
import { nounOf, oneOf, wordsOf } from './names'
import { nounOfTable } from './nouns'

const USERS = 'user appuser person'
const STAFF = 'employee staff staffmember agent'
const MEMBERS = 'member account profile userprofile'
const CUSTOMERS = 'customer client'

/** Roles of people, and the tables that they are looked for in, the likeliest first. */
const ROLES: readonly (readonly [isRole: (word: string) => boolean, tables: readonly string[]])[] = [
  [oneOf('buyer purchaser payer shopper customer'), [CUSTOMERS, USERS, MEMBERS]],
  [oneOf('seller'), ['vendor merchant', USERS, MEMBERS]],
  [oneOf('manager supervisor boss head lead leader cashier rep reportsto employee'), [STAFF, USERS, MEMBERS]],
  [
    oneOf(
      'assignee assigner assignedto approver editor moderator admin agent operator maintainer organizer organiser ' +
        'host instructor teacher coach mentor driver technician',
    ),
    [USERS, STAFF, MEMBERS],
  ],
  [
    oneOf(
      'author owner creator reviewer reporter requester requestor submitter uploader updater modifier sender ' +
        'recipient receiver member participant attendee invitee inviter follower followee following friend ' +
        'subscriber watcher collaborator contributor actor commenter poster voter referrer holder payee guest ' +
        'student user person',
    ),
    [USERS, MEMBERS, STAFF, CUSTOMERS],
  ],
]
/** The roles that name a person even with no `Id`, as `owner` and `createdBy` do. */
const needsNoId = oneOf(
  'author owner creator assignee reviewer reporter sender recipient manager member participant assignedto reportsto',
)
const isDeed = oneOf(
  'created updated modified deleted approved reviewed assigned submitted uploaded posted requested reported ' +
    'invited owned closed resolved added edited sent published cancelled canceled',
)
/** Roles of another row of the same table. */
const isKin = oneOf(
  'child reply replyto inreplyto previous prev next original duplicateof predecessor successor root blockedby ' +
    'dependson dependency prerequisite',
)
/** A word that says that the id is another system's. */
const isForeign = oneOf(
  'external ext remote legacy old foreign provider upstream oauth auth0 clerk firebase cognito stripe paypal ' +
    'shopify github gitlab google apple facebook twitter slack discord telegram jira hubspot salesforce zendesk',
)

/** The table that a role probably means. `words` are those of the field's name, without a last `Id`. */
export function targetOfRole(
  { table, outline, isItem, isInList }: Candidate,
  words: readonly string[],
  hasId: boolean,
  tables: readonly Layout[],
): Layout | undefined {
  if (words.some(isForeign) || outline.choices) return undefined
  // With no `Id`, a plural that is no list is a count, and plain text may be a name.
  if (!hasId && !isItem && nounOf(words) !== words.join('')) return undefined
  const fitting = tables.filter((each) => (hasId ? mayHoldKey : looksLikeKey)(outline, each))
  const named = (noun: string): Layout | undefined => fitting.find((each) => nounOfTable(each) === noun)
  const phrase = nounOf(words)

  if (!isInList && fitting.includes(table) && isKin(phrase) && (hasId || isItem)) return table
  for (let i = 1; hasId && i < words.length; i++) {
    const target = named(nounOf(words.slice(i)))
    const before = words[i - 1] as string
    const isRole = before.endsWith('ing') || tablesFor(before) !== undefined
    if (target && (isRole || looksLikeKey(outline, target))) return target
  }
  const whole = hasId && phrase.startsWith('sub') ? named(phrase.slice(3)) : undefined
  if (whole) return whole

  const [last = '', previous = ''] = words.toReversed()
  const isDoer = last === 'by' && (isDeed(previous) || (hasId && previous.endsWith('ed')))
  const role = isDoer ? 'author' : last === 'to' ? previous + last : nounOf([last])
  if (!hasId && !isDoer && !needsNoId(phrase)) return undefined
  // `paddleUserId` may be any system's user.
  if (words.length > 1 && !tablesFor(previous) && /^(user|customer|person)$/.test(role)) return undefined
  for (const nouns of tablesFor(role) ?? []) {
    const found = fitting.filter((each) => nouns.split(' ').includes(nounOfTable(each)) && holdsPeople(each))
    // Between `users` and `people`, a guess would be a toss of a coin.
    if (found.length > 0) return found.length === 1 ? found[0] : undefined
  }
  return undefined
}

function tablesFor(role: string): readonly string[] | undefined {
  return ROLES.find(([isRole]) => isRole(role))?.[1]
}

/** An account may be a bank's, and a profile anything's. */
function holdsPeople(table: Layout): boolean {
  const isLogin = (field: string): boolean => wordsOf(field).some(oneOf('email username handle avatar'))
  return !/^(account|profile)$/.test(nounOfTable(table)) || [...table.outline.fields.keys()].some(isLogin)
}

const isNumeric = ({ types }: Outline): boolean => types.has('number') || types.has('bigint')
const formatOf = ({ format }: Outline): string | undefined => format?.replace(/^(guid|uuid.*)$/, 'uuid')

function keyOf({ key, outline }: Layout): Outline | undefined {
  return key.length === 1 ? outline.fields.get(key[0] as string) : undefined
}

/** Whether the field's own schema suggests a key of the table: both are numbers, or text of one format. */
export function looksLikeKey(field: Outline, table: Layout): boolean {
  const key = keyOf(table)
  if (!key) return false
  return isNumeric(field) ? isNumeric(key) : field.format !== undefined && formatOf(field) === formatOf(key)
}

function mayHoldKey(field: Outline, table: Layout): boolean {
  const key = keyOf(table)
  if (!key || !field.types.has('string')) return looksLikeKey(field, table)
  return (
    field.format === undefined || (key.types.has('string') && (!key.format || looksLikeKey(field, table)))
  )
}
