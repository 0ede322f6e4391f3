import { lazy } from '../../base/lazy'
import { type Context, numberOf } from '../context'
import { FORMULAS } from '../data/formulas'
import type { Field, Make } from '../guesser'
import { anyOf } from '../key-words'
import { perOutline } from '../outline'
import { wholesOf } from './wholes'

/** A quantity of one record: the fields that it is read from, and its value, or `NaN` if one of them is empty. */
interface Term {
  readonly keys: readonly string[]
  readonly value: (context: Context) => number
}

interface Formula extends Term {
  readonly isShare: boolean
}

const asFraction = (share: number): number => (share < 1 ? share : share / 100)

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a / b,
  of: (a, b) => a * asFraction(b),
  off: (a, b) => a * (1 - asFraction(b)),
}

const isPadding = anyOf('total amount count num number of in cents usd days')
const isCounted = anyOf('orders clicks conversions goals correct count')
const saysPercent = anyOf('percent percentage margin progress score utilization')

/** Each row's names, and its terms with the operator before each. */
const rows = lazy(() =>
  FORMULAS.split('\n').map((row) => {
    const [names = '', formula] = row.split(' = ')
    return { names: names.split(', '), steps: formula?.split(/ ([-+*/%]|off?) /) }
  }),
)

function termFor(name: string, known: ReadonlyMap<string, Term>): Term | undefined {
  const [least = NaN, most = least] = name.split('..').map(Number)
  if (least >= 0) return { keys: [], value: ({ random }) => least + (most - least) * random.float() }
  if (!name.endsWith('?')) return known.get(name)
  const term = known.get(name.slice(0, -1))
  return { keys: term?.keys ?? [], value: (context) => term?.value(context) || 0 }
}

/** `steps` holds terms with operators between them. `undefined` unless the record has all the terms. */
function formulaOf(steps: readonly string[], known: ReadonlyMap<string, Term>): Formula | undefined {
  const terms = steps.filter((_, i) => i % 2 === 0).map((name) => termFor(name, known))
  if (!terms.every((term) => term !== undefined)) return undefined
  return {
    keys: terms.flatMap(({ keys }) => keys),
    isShare: steps.includes('%'),
    value: (context) =>
      terms
        .map(({ value }) => value(context))
        .reduce((result, next, i) => OPERATORS[steps[2 * i - 1] as string]?.(result, next) ?? NaN),
  }
}

/** The formula of each field that follows from others of its object. */
const formulasOf = perOutline((outline): ReadonlyMap<string, Formula> => {
  const formulas = new Map<string, Formula>()
  const numbers = outline.fieldsWhere(({ node }) => node.kind === 'number')
  if (numbers.length < 2) return formulas
  const keys = new Map(
    numbers.map(({ key, words }) => [words.filter((word) => !isPadding(word)).join(' ') || key, key]),
  )
  const known = new Map<string, Term>()
  for (const { names, steps } of rows()) {
    const key = names.map((name) => keys.get(name)).find(Boolean)
    const formula = steps && formulaOf(steps, known)
    const term = key ? fieldTerm(key) : formula
    if (term) known.set(names[0] as string, term)
    if (!key || !formula) continue
    // A part waits for its whole, which therefore cannot wait for the part.
    const parts = wholesOf(outline).find((whole) => whole.key === key)?.parts ?? []
    if (!parts.some((part) => formula.keys.includes(part.key))) formulas.set(key, formula)
  }
  return formulas
})

const fieldTerm = (key: string): Term => ({
  keys: [key],
  value: (context) => numberOf(context.value(key)) ?? NaN,
})

/** Whether a field takes part in a formula, as its result or as one of its terms. */
export function isInFormula({ key = '', outline }: Field): boolean {
  const formulas = formulasOf(outline)
  return formulas.has(key) || [...formulas.values()].some(({ keys }) => keys.includes(key))
}

/** Works out a field such as `profit` or `winRate` from those beside it. `undefined` for any other field. */
export function planFormula(
  { key = '', item, outline, type, words }: Field,
  natural: Make<number | undefined>,
): Make<number | undefined> | undefined {
  const formula = item ? undefined : formulasOf(outline).get(key)
  if (!formula || type.kind !== 'number') return undefined
  const { max, integer } = type.rules
  const isPercent = formula.isShare && max > 1 && (integer || max === 100 || words.some(saysPercent))
  const decimals = formula.isShare ? (isPercent ? 2 : 4) : words.some(isCounted) ? 0 : 2
  return (context) =>
    numberOf(Number((formula.value(context) * (isPercent ? 100 : 1)).toFixed(decimals))) ?? natural(context)
}
