// A string that shows another field: `formattedPrice`, `body_html`, `statusLabel`, `confirmPassword`.
import { beside, type Field } from './field'
import { formatOf } from './keys'
import { is } from './words'

export interface Rendering {
  /** The key of the field that it shows, if the object has it. */
  readonly of: string | undefined
  readonly form: 'as is' | 'formatted' | 'html' | 'lower case' | 'in words'
  /** What it means where it has nothing to show. */
  readonly words: readonly string[]
}

/** The field whose status this one puts into words: `status` for `statusLabel`. */
function statusBehind(field: Field): string | undefined {
  const status = field.words.slice(0, -1)
  const isInside = status.length === 0 && is(field.keys.noun, 'status')
  if (
    !is(field.words.at(-1), 'wording') ||
    !(isInside || is(status.at(-1), 'status')) ||
    beside(field, 'city')
  )
    return undefined
  const coded = beside(field, 'code key category type', status.join(''))
  return (beside(field, status.join('')) ?? (coded?.type.kind === 'choice' ? coded : undefined))?.key
}

export function renderingOf(field: Field): Rendering | undefined {
  const { words, type } = field
  if (type.kind !== 'string' || field.isItem) return undefined
  const status = statusBehind(field)
  if (status !== undefined) return { of: status, form: 'in words', words }
  if (words.some((word) => is(word, 'repetition'))) {
    const typed = words.filter((word) => !is(word, 'repetition')).join('') || 'password'
    const first =
      beside(field, `new${typed} ${typed}`) ?? (typed === 'password' ? beside(field, 'new') : undefined)
    return first?.type.kind === 'string' ? { of: first.key, form: 'as is', words: first.words } : undefined
  }
  const rest = words.filter((word, i) => !is(word, 'form') || (word === 'text' && i === 0))
  if (rest.length === words.length || formatOf(type)) return undefined
  const form = words.includes('html')
    ? 'html'
    : words.includes('lower')
      ? 'lower case'
      : words.includes('raw')
        ? 'as is'
        : 'formatted'
  // What is displayed of a name or an id is not that itself, and a `priceString` beside an `amount` shows that.
  const isOwn = words.includes('display') && is(rest.at(-1), 'label', 'identity', 'kind', 'restating')
  const shown = isOwn
    ? undefined
    : beside(field, /^(price)?$/.test(rest.join()) && form !== 'html' ? 'price amount' : rest.join(''))
  if (shown && shown.type.kind !== 'object' && shown.type.kind !== 'list')
    return { of: shown.key, form, words: shown.words }
  return form === 'html' ? { of: undefined, form, words: rest.length > 0 ? rest : ['body'] } : undefined
}
