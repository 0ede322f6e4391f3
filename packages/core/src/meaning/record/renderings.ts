import { capitalized } from '../ascii'
import { numberOf } from '../context'
import type { Meaning } from '../field'
import { exact } from '../fit/text'
import { type Field, fieldOf, orElse } from '../guesser'
import { anyOf, wordsOf } from '../key-words'
import { siblingKey } from '../outline'
import { currencySymbolOf } from '../topics/codes'
import { amountRoleOf, hasCurrency, isMoneyWord } from './amount-roles'
import { countryOf } from './town'

/** Words that say in which form a key repeats another: `formattedPrice`, `body_html`, `id_str`. */
const isForm = anyOf(
  'formatted pretty string str text plain html raw rendered markdown lower display fancy prefixed',
)
/** After a status, these put it into words. */
const isExplanation = anyOf('text label name formatted display message description detail details')
/** What is shown of these is not the value itself: a `displayName` is no `name`. */
const hasOwnDisplay = anyOf('name id order type title')

const grouped = (amount: number): string => amount.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',')
const escaped = (text: string): string => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
const paragraphs = (text: string): string => `<p>${escaped(text).replaceAll('\n\n', '</p><p>')}</p>`

/** The meaning of a string that shows a sibling in another form, or is the HTML of what its other words mean. */
export function asRendering(
  field: Field,
  meaningOf: (field: Field) => Meaning | undefined,
): Meaning | undefined {
  const { words, type } = field
  if (type.kind !== 'string' || field.format !== undefined || field.item || words.length < 2) return undefined
  const isStatus = /^(status|state)$/.test(words.at(-2) as string) && isExplanation(words.at(-1))
  const rest =
    isStatus || (words[0] === 'text' && words.length === 2 && isForm(words[1]))
      ? words.slice(0, -1)
      : words.filter((word) => !isForm(word))
  if (rest.length === words.length || rest.length === 0) return undefined
  const plain = (): Meaning | undefined => meaningOf(fieldOf(field, type, rest, []))
  const isHtml = words.includes('html')
  const source = field.outline.field(siblingKey(field, [rest.join('')]))
  if (!source || (words.includes('display') && hasOwnDisplay(rest.at(-1))))
    return isHtml ? htmlOf(field, plain()) : words.at(-1) === 'display' ? plain() : undefined
  if (/^(object|array)$/.test(source.node.kind) || (isStatus && field.outline.find('city'))) return undefined
  const isMoney = rest.some(isMoneyWord) || amountRoleOf(source.key) !== undefined || rest.join() === 'value'
  const isInCents = source.node.kind === 'number' && source.node.rules.integer && hasCurrency(field.outline)
  const shown = exact(undefined, (context) => {
    const value = context.value(source.key)
    const amount = isMoney && !words.includes('raw') ? numberOf(value) : undefined
    if (amount !== undefined)
      return currencySymbolOf(countryOf(context.locale).currency) + grouped(isInCents ? amount / 100 : amount)
    if (typeof value === 'number') return isStatus ? undefined : String(value)
    if (typeof value !== 'string') return undefined
    if (isStatus) return capitalized(wordsOf(value).join(' '))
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
