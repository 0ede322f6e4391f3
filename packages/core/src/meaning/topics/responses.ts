import { listOf } from '../content'
import type { Context } from '../context'
import { among, numeric } from '../fit/number'
import { prose } from '../fit/prose'
import { text } from '../fit/text'
import {
  beside,
  either,
  type Field,
  type Guesser,
  type Guessers,
  isNumber,
  ownerWord,
  when,
} from '../guesser'
import { siblingKey } from '../outline'
import { offset, paging } from '../record/paging'
import { link } from '../record/urls'
import { identityOf, scopesOf } from '../subject'
import { isA } from '../subject-nouns'

/** In the order of the `errors` topic, so that a record's code, status and message agree. */
const CODES = ['TIMEOUT', 'NOT_FOUND', 'UNAUTHORIZED', 'FORBIDDEN', 'PAYMENT_DECLINED', 'FILE_TOO_LARGE']
const STATUSES = [504, 404, 401, 403, 402, 413]

function isError(field: Field): unknown {
  if (/^(error|failure|decline|exception)$/.test(ownerWord(field))) return true
  if (field.qualifier.length > 0) return false
  const has = (keys: string): unknown => siblingKey({ ...field, key: undefined }, keys)
  if (has('amount')) return false
  return has('message') ? has('code errorcode statuscode stack') : has('detail') && has('instance')
}

/** The index of the record's error. A payment is declined and any other work times out, where an API may say anything. */
function errorOf({ outline }: Field, context: Context): number {
  const [subject] = scopesOf(outline)
  const usual = isA(subject, 'payment', 'invoice', 'order', 'subscription')
    ? 'PAYMENT_DECLINED'
    : subject !== undefined && subject !== 'thing' && subject !== 'person'
      ? 'TIMEOUT'
      : undefined
  return CODES.indexOf(usual ?? context.entry(CODES))
}

/** The envelope of an API response: its pages and its errors. */
export function responses(): Guessers {
  const message: Guesser = (field) =>
    prose((context) => listOf(context.locale, 'errors')[errorOf(field, context)] ?? '')(field)
  const status: Guesser = (field) =>
    isNumber(field)
      ? numeric({ min: 400, max: 504, decimals: 0 }, (context) => STATUSES[errorOf(field, context)])(field)
      : undefined
  const code = either(status, (field) => text((context) => CODES[errorOf(field, context)])(field))
  return {
    'page, page number, current page': when(isNumber, paging('page')),
    'page size, per page, items per page, limit': among(10, 20, 25, 50, 100),
    'total, total count, total items, total results, total elements': when(
      ({ qualifier }) => qualifier.length === 0,
      beside(
        'page currentpage pagesize perpage totalpages limit offset hasmore cursor nextcursor',
        paging('total'),
      ),
    ),
    'total pages, page count, last page, pages': when(
      isNumber,
      beside('page currentpage pagenumber pagesize perpage limit total totalcount', paging('pages')),
    ),
    'offset, skip': when(isNumber, offset),
    'next, previous': beside(
      'results items total count limit',
      link(({ random }) => `https://api.example.com/v1/items?page=${random.int(1, 9)}`),
    ),
    'error, error message, warning': message,
    'error code, error type': code,
    'message, title, detail, details, description': when(isError, message),
    reason: when(
      (field) =>
        isError(field) &&
        /^(error|run|payment)$/.test(identityOf(field.outline).subject ?? field.outline.noun),
      message,
    ),
    code: when(isError, code),
    'status, status code': when(isError, status),
  }
}
