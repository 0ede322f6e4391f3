// The parts that a number or a time can play in the relations of its record.
import { lazy } from '../../base/lazy'
import { ROLES } from '../data/relations'
import { is, isPlural, one, remembering } from './words'

export interface Role {
  readonly name: string
  /** Of two keys for one role, that of the lower rank is meant. */
  readonly rank: number
  readonly isMoney: boolean
  readonly isShare: boolean
  readonly isSigned: boolean
}

/** From this rank on, a key only says an amount once more, as `settlementAmount` does. */
export const RESTATED = 30

const inAnyOrder = (words: readonly string[]): string => words.toSorted().join(' ')
const unpadded = (words: readonly string[]): string[] => words.filter((word) => !is(word, 'padding'))

const rows = lazy(() => ROLES.split('\n'))

/** The roles that have a spelling with these words, in any order. `@` is among the words of a time. */
const rolesSpelt = remembering((sought): Role[] => {
  const words = sought.split(' ')
  return rows()
    .filter((row) => words.every((word) => row.includes(word)))
    .flatMap((row) => {
      const [, marks = '', name = '', listed = ''] = /^([$%@±]*)(?=([^,:]+))(?:.*: )?(.*)/.exec(row) ?? []
      const rank = listed
        .split(', ')
        .findIndex((each) => inAnyOrder((marks === '@' ? `@ ${each}` : each).split(' ')) === sought)
      return rank < 0
        ? []
        : {
            name,
            rank,
            isMoney: marks.includes('$'),
            isShare: marks.includes('%'),
            isSigned: marks.includes('±'),
          }
    })
})

const spelt = (words: readonly string[]): Role[] => (words.length > 0 ? rolesSpelt(inAnyOrder(words)) : [])

/** The roles of a key, however it says "amount": `tax`, `taxAmount` and `total_tax_money` are all the tax. */
export function rolesOf(key: readonly string[], isTime: boolean): readonly Role[] {
  return isTime
    ? spelt(['@', ...key.filter((word) => !is(word, 'time')).map(one)])
    : rolesOfNumber(key.join(' '))
}

const rolesOfNumber = remembering((spaced): readonly Role[] => {
  const key = spaced.split(' ')
  const words = key
    .filter((word) => !/^(in|cents|set|usd)$/.test(word))
    .map((word) => (word === 'money' ? 'amount' : one(word)))
  const bare = unpadded(words)
  const counted = bare.filter((word) => word !== 'total')
  // `totalItems` counts them, where `itemTotal` is money.
  const isTally = key[0] === 'total' && isPlural(key.at(-1)) && key.at(-1) !== 'cents'
  const ways = [
    [words, bare].flatMap((each) => spelt(each)).filter(({ name }) => !isTally || name !== 'subtotal'),
    // `orders` and `totalOrders` are the order count, where `order` is a position.
    isPlural(key.at(-1)) || key.some((word) => is(word, 'counter') && word !== 'total')
      ? spelt([...counted, 'count'])
      : [],
    spelt(counted).filter(({ name }) => !/quantity|price|^page$/.test(name)),
  ]
  // A `marginPercent` is the margin.
  ways.push(
    spelt(counted.filter((word) => !/^(percent|percentage|pct)$/.test(word))).filter(
      ({ isShare }) => isShare,
    ),
  )
  const found = ways.find((roles) => roles.length > 0)
  if (found || !words.some((word) => word === 'amount' || word === 'total' || word === 'subtotal'))
    return found ?? []
  const rest = words.filter((word) => !is(word, 'restating'))
  return rest.length < words.length
    ? rolesOf(rest, false).map((role) => ({ ...role, rank: role.rank + RESTATED }))
    : []
})
