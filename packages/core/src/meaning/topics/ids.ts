import { lazy } from '../../base/lazy'
import { planText } from '../../generate/text/text-plan'
import { ANY_TEXT } from '../../schema/rules'
import { numberOf } from '../context'
import { exact, fillMask, isShaped, masked, oneOf, planFit, text } from '../fit/text'
import { beside, distinct, either, type Guesser, type Guessers, isText, type Make, when } from '../guesser'
import { anyOf, isNumeral, singular } from '../key-words'
import { siblingKey } from '../outline'
import { byPhrase } from '../phrases'
import { position } from '../record/position'
import { planSerial, serialOf } from '../record/serial'
import { guesserOf } from '../row-guesser'
import { identityOf, isOf, isWithin } from '../subject'
import { lookUp } from '../table'
import { slug } from './web'

const UUID_LENGTH = 36
const SHORT_ID = 12
const uuids = lazy(() => planText({ ...ANY_TEXT, formats: [{ name: 'uuid', version: 'v4' }] }))
const isIdWord = anyOf('id uuid guid uid ulid cuid oid pk identifier key sku slug username userid')

/** Whether a key of these words identifies something. */
export function namesIdentity(words: readonly string[]): boolean {
  return isIdWord(singular(words.findLast((word) => !isNumeral(word)) ?? ''))
}

const numberId: Guesser = ({ type }) =>
  type.kind === 'number' ? { distinct: true, guess: planSerial(type.rules) } : undefined

/** A UUID where one fits, else a short code. The checks alone decide an id that has a shape of its own. */
const textId: Guesser = ({ type, format }) => {
  if (type.kind !== 'string') return undefined
  const { min, max } = type.rules
  if (format !== undefined || isShaped(type.rules) || max < 4 || min > 256) return { distinct: true }
  const fit = planFit(type, false)
  const mask =
    min <= UUID_LENGTH && max >= UUID_LENGTH ? undefined : '*'.repeat(Math.min(max, Math.max(min, SHORT_ID)))
  return {
    distinct: true,
    guess: (place, { refDate }) =>
      fit(mask ? fillMask(place.distinctRandom(), mask) : uuids().draw(place.distinctRandom(), refDate)),
  }
}

/** A value that differs for each item of a list. */
export const identifier: Guesser = either(numberId, textId)

/** A code that people read out, such as `INV-104233`. As a number or within tighter checks, an id. */
function code(prefix: Make<string>): Guesser {
  return either(
    when(
      ({ type }) =>
        type.kind === 'string' && !isShaped(type.rules) && type.rules.min <= 10 && type.rules.max >= 11,
      distinct(text((context) => `${prefix(context)}-${serialOf(context.place, 100_000)}`)),
    ),
    identifier,
  )
}

/** A random string in the shape of `mask`, drawn so that the items of a list differ. */
export function token(mask: string): Guesser {
  return either(({ type, format }) => {
    if (type.kind !== 'string' || format !== undefined || isShaped(type.rules)) return undefined
    if (mask.length < type.rules.min || mask.length > type.rules.max) return undefined
    const fit = planFit(type, false)
    return {
      distinct: true,
      guess: (place) => fit(fillMask(place.distinctRandom(), mask)),
    }
  }, textId)
}

const isNumbered = anyOf('order invoice booking receipt quote policy claim po')

/** Things whose numbers start from 1 again and again, where those of others identify them. */
const isCounted = anyOf(
  'line item step sequence track disc disk page chapter section lesson season episode part round set floor version revision attempt week day question highest last current max',
)

const PASSWORDS = ['?****-?***#-****!', '?***#**?', '?****#?****@#', `?@#${'*'.repeat(21)}`]
const password = (): Guesser => masked(...PASSWORDS)

/** A password typed a second time. */
const repeated: Guesser = (field) => {
  const key = siblingKey(field, 'newpassword new password')
  if (key === undefined) return password()(field)
  return exact(undefined, (context) => {
    const typed = context.value(key)
    return typeof typed === 'string' ? typed : undefined
  })(field)
}

const TEAM_KEYS = ['ENG', 'OPS', 'WEB', 'APP', 'API', 'DES', 'SEC', 'DATA']

/** What the key of an issue starts with. It goes by the row, so that an issue and its project agree. */
const teamKey: Make<string> = ({ place: { position = 0 } }) =>
  `${TEAM_KEYS[position % TEAM_KEYS.length]}${Math.floor(position / TEAM_KEYS.length) || ''}`

export const ids = (): Guessers => ({
  // MongoDB's ids.
  id: when((field) => field.key === '_id' && isText(field), token('%'.repeat(24))),
  number: when(({ qualifier }) => qualifier.length === 0, beside('street', guesserOf('>house number'))),
  'key, identifier': when(
    (field) =>
      isText(field) && isOf('issue', 'task')(field) && isOf('issue', 'task')({ ...field, qualifier: [] }),
    (field) => {
      const number = siblingKey(field, 'number')
      return distinct(
        text(
          (context) => `${teamKey(context)}-${numberOf(context.value(number)) ?? serialOf(context.place)}`,
        ),
      )(field)
    },
  ),
  key: when(
    ({ qualifier }) => qualifier.length === 0,
    either(
      beside('name title', slug),
      when(
        ({ outline }) => outline.size < 4,
        beside('value', distinct(oneOf('region|source|owner|tier|channel'))),
      ),
    ),
  ),
  'project key, team key': when(
    ({ outline }) => isWithin(outline, 'issue', 'task', 'sprint'),
    distinct(text(teamKey)),
  ),
  'email id, currency id': when(
    isText,
    distinct((field) => byPhrase(field, field.words.slice(0, -1), 1)),
  ),
  'id, uuid, guid, uid, ulid, cuid, oid, pk, identifier, key, sid, gid, iid, mbid': identifier,
  'sku, product code, item code, part number, model number': code(() => 'SKU'),
  'order number, order no': code(() => 'ORD'),
  'invoice number, invoice no': code(() => 'INV'),
  'reference, ref, reference number, confirmation number': code(() => 'REF'),
  'number, no, num': either(
    when(
      (field) => isNumbered(field.qualifier.at(-1) ?? identityOf(field.outline).words.at(-1)),
      (field) => code(() => (isOf('invoice')(field) ? 'INV' : isOf('order')(field) ? 'ORD' : 'REF'))(field),
    ),
    when(
      (field) =>
        field.qualifier.length > 0
          ? !field.qualifier.some(isCounted) && field.qualifier.join().length > 1
          : isOf('issue', 'ticket', 'stay')(field),
      numberId,
    ),
    position,
    when(({ type }) => type.kind === 'string', distinct(text(({ place }) => String(serialOf(place))))),
  ),
  'account number': either(numberId, token('00########')),
  'serial, serial number': either(numberId, token('??##-####-####')),
  code: either(
    // In `{ amount, code }`, it is the currency.
    when(
      (field) => field.words.length === 1 && field.outline.size === 2,
      beside('amount', (field) => lookUp('currency', field)),
    ),
    when(({ qualifier }) => qualifier.length > 0, token('??##')),
    token('???-####'),
  ),
  'password, passphrase, pwd, db pass, smtp pass, password new, password current, password old': password(),
  'confirm password, confirm new password, repeat password, password confirm, password confirmation, password repeat':
    repeated,
  'confirm, repeat': beside('password newpassword new', repeated),
  'new, current': beside('confirm repeat', password()),
})
