import { lazyPattern } from '../base/lazy'
import type { Part } from '../profile/forms'
import { isIdentifier } from '../profile/keys'
import type { Column } from './observe'
import { isPrivate, type Privacy } from './privacy'
import { isRandom, runOf, slotsOf } from './runs'

const UUID = '[\\da-f]{8}-[\\da-f]{4}-[1-8][\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}'
const PIECE = lazyPattern(`(${UUID})|([\\p{L}\\p{M}\\p{N}]+)|.`, 'gsu')
const MAX_PREFIX = 4
const LONG_RUN = 10

export const textPart = (text: string): Part => ({ kind: 'text', text })

/** The parts of some text. Each word is withheld, unless `keeps` says otherwise. */
export function partsOf(text: string, keeps: (word: string) => boolean = () => false): Part[] {
  const isUpper = text === text.toUpperCase()
  return [...text.matchAll(PIECE())].flatMap(([piece, uuid, stretch]): Part[] => {
    if (uuid) return [{ kind: 'format', name: 'uuid' }]
    if (!stretch) return [/[ -~\p{Sc}]/u.test(piece) ? textPart(piece) : { kind: 'word' }]
    if (keeps(stretch)) return [textPart(piece)]
    // A few capitals among digits are a code rather than a word, and so is a group of a hash.
    const isCode = (isUpper && /^[A-Z]{1,3}$/.test(stretch)) || /^(?=.*\d)[a-f\d]{4,}$/.test(stretch)
    return isRandom(stretch) || isCode ? slotsOf(stretch) : [{ kind: 'word' }]
  })
}

/** The parts of an id or a code, whose prefix is kept if it is an id's. */
export function codeParts(text: string, prefix: string): Part[] {
  const rest = text.slice(prefix.length)
  const [, body = rest, padding = ''] = /^([\w+/-]{10,})(=*)$/.exec(rest) ?? []
  // In base64, `-`, `_`, `+` and `/` are letters like any other.
  const isOneRun =
    /[a-z]/.test(body) &&
    /[A-Z]/.test(body) &&
    /^[\w+/-]+$/.test(body) &&
    isRandom(body) &&
    !/^[a-z]+[_-]|^[A-Z]+[_-]/.test(body)
  const isBare = prefix !== '' && /^[A-Za-z\d]{8,}$/.test(rest)
  const parts = isOneRun || isBare ? [runOf(body), textPart(padding)] : partsOf(rest)
  return [textPart(prefix), ...parts].filter((part) => part.kind !== 'text' || part.text !== '')
}

/** Finds the prefix of each of a column's ids: `cus_`, `INV-`, or the `AC` that they all start with. */
export function prefixFinder(
  column: Column,
  texts: readonly string[],
  privacy: Privacy,
): (text: string) => string {
  if (isPrivate(column)) return () => ''
  const shared = isIdentifier(column.key) ? sharedStart(texts) : ''
  return (text) => {
    const [, word = '', separator = '', rest = ''] = /^([a-z]{1,12}|[A-Z]{1,12})([_:-])(.+)$/.exec(text) ?? []
    const isLong = rest.length >= LONG_RUN && /^[A-Za-z\d]+$/.test(rest) && isRandom(rest) && /\D/.test(rest)
    // `customer: 'cus_Qx7Lm2Vb9TzR4k'` is an id too, though its key does not say so.
    const isId = isIdentifier(column.key) || (isLong && separator === '_' && word.length <= MAX_PREFIX)
    const isPrefix = word.length <= MAX_PREFIX || privacy.isInSchema(word) || (isLong && word.length <= 6)
    if (word && isId && isPrefix && /\d|[A-Z].*[a-z]/.test(rest) && !privacy.holdsName(word))
      return word + separator
    return !word && shared && !privacy.holdsName(shared) ? shared : ''
  }
}

/** The few letters that start every id. With one id to go by, only capitals before digits or lower case count. */
function sharedStart(texts: readonly string[]): string {
  const [first = '', ...others] = new Set(texts)
  if (others.length === 0) return /^(?:[A-Z]{1,4}(?=[a-f\d]{4,}$)|0x)/.exec(first)?.[0] ?? ''
  let start = /^(?:0x|[a-z]{0,4}(?![a-z]{0,2}$)(?<=[a-z])|[A-Z]{0,4})/.exec(first)?.[0] ?? ''
  while (!others.every((text) => text.startsWith(start))) start = start.slice(0, -1)
  const isChance = /^[a-f]$/i.test(start) && /^[a-f\d-]+$/i.test(first) && others.length < 2
  return isChance || !texts.every((text) => isRandom(text.slice(start.length))) ? '' : start
}
