import { Context } from '../context'
import type { Meaning, OpenRecord } from '../field'
import { exact } from '../fit/text'
import { type Field, fieldOf, orElse } from '../guesser'
import { anyOf } from '../key-words'
import { siblingKey } from '../outline'
import { statusInWords } from '../state/status-text'
import { currencySymbolOf } from '../topics/codes'
import { amountRoleOf, isMoneyWord } from './amount-roles'
import { amountAt } from './bill'
import { countsCents, unitsPerDollar } from './money'
import { countryOf } from './town'

/** Words that say in which form a key repeats another: `formattedPrice`, `body_html`, `id_str`. */
const isForm = anyOf(
  'formatted pretty string str text plain html raw rendered markdown lower display fancy prefixed',
)

/** What is shown of these is not the value itself: a `displayName` is no `name`. */
const hasOwnDisplay = anyOf('name id order type title')

const grouped = (amount: number): string => amount.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',')
const escaped = (text: string): string => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
const paragraphs = (text: string): string => `<p>${escaped(text).replaceAll('\n\n', '</p><p>')}</p>`

/** A record's amount, with the locale's currency sign. */
function moneyShown(
  { locale }: Context,
  record: OpenRecord | undefined,
  key: string | undefined,
): string | undefined {
  const [field, amount] = [record?.outline.field(key), record && amountAt(record, key)]
  if (!field || amount === undefined) return undefined
  const dollars =
    countsCents(field.words, field.node, record) && unitsPerDollar(locale) === 1 ? amount / 100 : amount
  return currencySymbolOf(countryOf(locale).currency) + grouped(dollars)
}

/** The meaning of a string that shows a sibling in another form, or is the HTML of what its other words mean. */
export function asRendering(
  field: Field,
  meaningOf: (field: Field) => Meaning | undefined,
): Meaning | undefined {
  const { words, type } = field
  if (type.kind !== 'string' || field.format !== undefined || field.item) return undefined
  const status = statusInWords(field)
  if (status) return orElse(status, () => meaningOf(field))
  if (words.join() === 'formatted' && field.outline.noun === 'name')
    return meaningOf(fieldOf(field, type, ['full', 'name'], []))
  // In a `formatted` object, each field shows the one of that name above.
  const isAbove = isForm(field.outline.key) && words.some(isMoneyWord)
  const rest =
    words[0] === 'text' && words.length === 2 && isForm(words[1])
      ? ['text']
      : words.join() === 'formatted'
        ? ['amount']
        : words.filter((word) => !isForm(word))
  if (isAbove)
    return orElse(
      exact(undefined, (context) => moneyShown(context, context.record?.nesting?.outer, field.key))(field),
      () => meaningOf(field),
    )
  if (rest.join() === words.join() || rest.length === 0) return undefined
  const plain = (): Meaning | undefined => meaningOf(fieldOf(field, type, rest, []))
  const isHtml = words.includes('html')
  // Beside a currency and an `amount`, that is what a `price_string` shows.
  const isOfAmount = rest.join() === 'price' && field.outline.find('currency') !== undefined
  const source = field.outline.field(siblingKey(field, isOfAmount ? ['price', 'amount'] : [rest.join('')]))
  if (!source || (words.includes('display') && hasOwnDisplay(rest.at(-1))))
    return isHtml ? htmlOf(field, plain()) : words.at(-1) === 'display' ? plain() : undefined
  if (/^(object|array)$/.test(source.node.kind)) return undefined
  const isMoney = rest.some(isMoneyWord) || amountRoleOf(source.key) !== undefined || rest.join() === 'value'
  const shown = exact(undefined, (context) => {
    const money =
      isMoney && !words.includes('raw') ? moneyShown(context, context.record, source.key) : undefined
    if (money !== undefined) return money
    const value = context.value(source.key)
    if (typeof value === 'number') return String(value)
    if (typeof value !== 'string') return undefined
    return isHtml ? paragraphs(value) : words.includes('lower') ? value.toLowerCase() : value
  })(field)
  return orElse(shown, plain)
}

function htmlOf({ type }: Field, plain: Meaning | undefined): Meaning | undefined {
  const guess = plain?.guess
  if (!guess || type.kind !== 'string') return undefined
  return {
    distinct: false,
    guess: (place, options) => {
      const text = guess(place, options) as string | undefined
      return text !== undefined && type.text.accepts(paragraphs(text)) ? paragraphs(text) : text
    },
  }
}
