import { isPlain, wordsOf } from '@mocksmith/core/adapter'
import type { Content, Row } from '../../store/table'
import { parseInstant } from '../../values/instants'
import { numberIn } from '../../values/numerals'
import { isEmpty } from '../../values/paths'
import { textOf, toWire } from '../../values/wire'
import { holdsTimes, type Column } from './columns'

export type Filter = (row: Row) => boolean
export const OPERATORS = ['_ne', '_gte', '_lte', '_gt', '_lt', '_like'] as const
export type Operator = (typeof OPERATORS)[number]

type Comparable = string | number | bigint
type Test = (value: unknown) => boolean

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
const AMOUNT = /^-?\d{1,100}(\.\d{1,100})?$/
const ORDERS: Record<string, (a: Comparable, b: Comparable) => boolean> = {
  _gte: (a, b) => a >= b,
  _lte: (a, b) => a <= b,
  _gt: (a, b) => a > b,
  _lt: (a, b) => a < b,
}

/** A row passes if any of its values in the column matches any of `texts`, or for `_ne`, if none equals one. */
export function filterOf(column: Column, operator: Operator | undefined, texts: readonly string[]): Filter {
  const test = testOf(column, operator, texts)
  if (operator !== '_ne') return (row) => isAny(column.read(row), test)
  // As in SQL and json-server, an empty value is neither equal nor unequal.
  return (row) => {
    const value = column.read(row)
    return !isEmpty(value) && !isAny(value, test)
  }
}

function isAny(value: unknown, test: Test): boolean {
  return Array.isArray(value) ? value.some(test) : test(value)
}

function testOf(column: Column, operator: Operator | undefined, texts: readonly string[]): Test {
  if (operator === '_like') {
    const wanted = texts.map((text) => text.toLowerCase())
    return (value) => {
      const text = isEmpty(value)
        ? undefined
        : typeof value === 'object'
          ? searchTextOf(value)
          : String(value).toLowerCase()
      return text !== undefined && wanted.some((each) => text.includes(each))
    }
  }
  const readings = texts.map((text) => readingsOf(text, holdsTimes(column.outline)))
  const isInOrder = ORDERS[operator ?? '']
  if (isInOrder) {
    // A form sends a bound that was left blank as empty text.
    if (texts.includes('')) return (value) => !isEmpty(value)
    return (given) => {
      const value = column.comparable(given)
      const amount = typeof value === 'string' ? numberIn(value) : undefined
      for (const { number, string, bigint, amount: limit } of readings) {
        if (amount !== undefined && limit !== undefined) {
          if (isInOrder(amount, limit)) return true
          continue
        }
        const bound =
          typeof value === 'number'
            ? number
            : typeof value === 'string'
              ? string
              : typeof value === 'bigint'
                ? bigint
                : undefined
        if (bound !== undefined && isInOrder(value as Comparable, bound)) return true
      }
      return false
    }
  }
  const wanted = new Set<unknown>(
    readings.flatMap(({ string, number, bigint, boolean }) => [string, number, bigint, boolean]),
  )
  const amounts = new Set(isLabel(column.name) ? [] : texts.filter((text) => AMOUNT.test(text)).map(trimmed))
  const wantsEmpty = texts.includes('null')
  return (given) => {
    if (isEmpty(given)) return wantsEmpty
    const value = column.comparable(given)
    if (amounts.size > 0 && typeof value === 'string' && amounts.has(trimmed(value))) return true
    return wanted.has(typeof value === 'object' ? textOf(value) : value)
  }
}

/** An amount without the zeros that end its decimals: `9.50` is `9.5`. Leading zeros stay, since `007` is a code. */
function trimmed(text: string): string {
  return AMOUNT.test(text) && text.includes('.') ? text.replace(/\.?0*$/, '') : text
}

/** Version 1.10 is not version 1.1. */
function isLabel(name: string): boolean {
  return ['version', 'release', 'section', 'code'].includes(wordsOf(name).at(-1) as string)
}

/** What a parameter's text is as each type that a value may have. A time is a number. */
interface Readings {
  readonly string: string
  readonly number: number | undefined
  readonly bigint: bigint | undefined
  readonly boolean: boolean | undefined
  /** For a value that is a number written as text. */
  readonly amount: number | bigint | undefined
}

function readingsOf(text: string, isTime: boolean): Readings {
  // A URL's `+` arrives as a space, as in the zone `+02:00`.
  const instant = parseInstant(
    text
      .replace(/(?<=T[\d:.]+) /, '+')
      .replace(/^\d{4}(-\d\d)?$/, (start) => (isTime ? `${start}-01-01`.slice(0, 10) : start)),
  )
  const number = NUMBER.test(text) ? Number(text) : undefined
  return {
    string: text,
    amount: numberIn(text),
    number: instant ?? number,
    bigint: /^-?\d{1,1000}$/.test(text) ? BigInt(text) : undefined,
    boolean: text === 'true' ? true : text === 'false' ? false : undefined,
  }
}

const searchTexts = new WeakMap<Content, string>()

/** `q`: a row passes if any value in it has the text, in any letter case. */
export function searchFilter(texts: readonly string[]): Filter {
  const wanted = texts.map((text) => text.toLowerCase())
  return ({ content }) => {
    let text = searchTexts.get(content)
    if (text === undefined) searchTexts.set(content, (text = searchTextOf(content.input)))
    return wanted.some((each) => text.includes(each))
  }
}

/** The text of an inline picture has most short words in it, and no reader sees any. */
function isPicture(json: unknown): boolean {
  return typeof json === 'string' && json.startsWith('data:image/')
}

/** Every value within, with a character between them that no match can span. */
function searchTextOf(value: unknown): string {
  const leaves = (json: unknown): unknown[] =>
    Array.isArray(json) || isPlain(json)
      ? Object.values(json).flatMap(leaves)
      : json === null || isPicture(json)
        ? []
        : [json]
  return leaves(toWire(value)).join('\uffff').toLowerCase()
}
