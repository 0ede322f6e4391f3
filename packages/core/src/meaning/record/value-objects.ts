import { memoized } from '../../base/lazy'
import type { FieldPlace, Meaning, OpenRecord } from '../field'
import { type Field, fieldOf } from '../guesser'
import { anyOf, remembering } from '../key-words'
import type { Outline } from '../outline'
import { milestoneNamed } from '../state/milestones'
import { statusBehind } from '../state/status-text'
import { identityOf } from '../subject'
import { isTimeWord } from '../time/time-words'
import { amountRoleOf, isMoneyWord, isTotals } from './amount-roles'
import { isHalf } from './pair'
import { rowOf } from '../rows'
import { namesAsPair } from '../subject-nouns'

/** An object with more fields than this is a record of its own. */
const MOST_FIELDS = 6

const isValue = anyOf('value float amount centamount currencyamount cents shopmoney presentmentmoney')
const isWording = anyOf('text html plain plaintext raw rendered en full body')
const isTitled = anyOf('name title description summary body content subject excerpt caption note')
const isLink = anyOf('href url uri link')
const isState = anyOf('status state type priority')

/**
 * Where a field is all that its object is about, the words to add to the object's key: none for `total.value`,
 * and `at` for `start.dateTime`. `undefined` for any other field.
 */
function addedWords(field: Field): readonly string[] | undefined {
  const { words, outline, item } = field
  const { noun } = outline
  if (item || noun === '' || outline.size > MOST_FIELDS) return undefined
  const [phrase, isOne] = [words.join(''), !outline.isPlural]
  const isName =
    phrase === noun ||
    phrase === 'name' ||
    (/^(label|title|message)$/.test(phrase) && !outline.find('name code'))
  if (isState(noun) && isOne && isName && !namesAsPair(outline.nounWords))
    return statusBehind(field) ? undefined : []
  if (outline.find('id')) return undefined
  if (!isOne) {
    // `followers.total` counts them, where `fees.total` is money and `results.total` belongs to its page.
    const isTally = /^(total|count|totalcount)$/.test(phrase) && !outline.find('limit page pagesize perpage')
    return isTally && !isTotals(noun) && !isMoneyWord(noun) && !amountRoleOf(noun) ? ['count'] : undefined
  }
  if (isValue(phrase)) {
    // A plan's amount is a plan's, wherever the plan lies.
    if (outline.find('name') && rowOf(identityOf(outline).subject, phrase)) return undefined

    const isMoney = !/^(value|float)$/.test(phrase) || outline.find('currency currencycode') !== undefined
    return isMoney && !isMoneyWord(noun) && !amountRoleOf(outline.key ?? '') ? ['amount'] : []
  }
  if (noun === 'price' && /^(regular|promo|sale|current|list|original)$/.test(phrase)) return words
  if (isWording(phrase) && isTitled(noun)) return phrase === 'html' ? words : []
  if (isLink(phrase) && outline.size < 3 && !identityOf(outline).subject) return ['url']
  const isTime = words.every((word) => isTimeWord(word) || word === 'local')
  const isEvent =
    isHalf(noun) || noun === 'due' || isTimeWord(noun) || (noun.endsWith('ed') && milestoneNamed(noun))
  // Beside a `localDate`, a `localTime` is the time of day.
  if (words.at(-1) === 'time' && outline.find('date', words.slice(0, -1).join('')) && !words.includes('date'))
    return undefined
  return isTime && isEvent ? [phrase === 'date' || phrase === 'time' ? phrase : 'at'] : undefined
}

/** A place in a value object or a list, as if it were a field of the record above. */
export function placeIn(outer: OpenRecord, place: FieldPlace): FieldPlace {
  return {
    random: () => place.random(),
    distinctRandom: () => place.distinctRandom(),
    position: place.position,
    siblings: outer,
    findNesting: () => place.siblings?.nesting,
  }
}

/**
 * Makes a field such as `tax.amount` or `start.dateTime` mean what `tax` or `start` would, among the fields of
 * the record above. `meaningIn` finds that meaning, and `own` is the one that it has where there is none.
 */
export function asOuterField(
  field: Field,
  own: Meaning,
  meaningIn: (field: Field) => Meaning | undefined,
): Meaning {
  const added = field.outline.key === undefined ? undefined : addedWords(field)
  if (!added) return own
  const planned = memoized((outline: Outline) =>
    remembering((key): Meaning | undefined => {
      const holder = outline.field(key)
      // The values of a record or a map are many, and none of them is the field.
      if (holder?.schema.nestedOutline !== field.outline) return undefined
      const outer = fieldOf({ key, outline, item: false }, field.type, [...holder.words, ...added], [])
      const meaning = meaningIn(outer) ?? { distinct: false }
      // It may in turn be all that the object above is about, as in `totalSet.shopMoney.amount`.
      return added.length === 0 ? asOuterField(outer, meaning, meaningIn) : meaning
    }),
  )
  return {
    distinct: own.distinct,
    guess: (place, options) => {
      const nesting = place.siblings?.index === undefined ? place.siblings?.nesting : undefined
      const guess = nesting && planned(nesting.outer.outline)(nesting.key)?.guess
      return (nesting && guess?.(placeIn(nesting.outer, place), options)) ?? own.guess?.(place, options)
    },
  }
}
