// Another value of an example's form. `guess` is what the field's name suggests, which is best where it has that form.
// `step` is set where values must differ: it counts the rows.
import type { Random } from '../base/random/random'
import { recentInstant } from './text/formats/time'
import { formatInstant } from './text/instant'
import { lookalike } from './text/lookalike'

const DAY = /^\d{4}-\d\d-\d\d/
const CLOCK = /\d\d:\d\d/
const ORIGIN = /^([a-z]+:\/\/[^/]*)(.*)$/i
/** A serial number, a long code, a decimal or a version. Not `UTF-8` or `sha256`. */
const CODE = /^\S*\d{5}|^(?=(?:\D*\d){3})\S{12,}$|^v?\d+(?:\.\d+)+$|^\d+$/
const MAX_STEP = 99

/** Text of one form has the same signature. */
function formOf(text: string): string {
  if (ORIGIN.test(text)) return 'link'
  if (/^[^\s@]+@[^\s@]+$/.test(text)) return 'email'
  if (DAY.test(text)) return `instant${text[10] ?? ''}${/(?:Z|[+-]\d\d:?\d\d)$/.test(text.slice(10))}`
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return 'uuid'
  if (/\d/.test(text) && !/[a-z]{2} | [a-z]{2}/i.test(text))
    return /^[\d\W]+$/.test(text)
      ? text.replace(/\d+/g, '9')
      : text.replace(/[a-z\d]+/gi, ({ length }) => `${length}`)
  if (text === text.toUpperCase() && /[A-Z]/.test(text)) return `capitals${Math.min(text.length, 4)}`
  return text.length <= 2 ? 'letters' : 'words'
}

export function textLike(
  example: string,
  guess: string | undefined,
  random: Random,
  step: number | undefined,
  refDate: number,
): string {
  const form = formOf(example)
  const [, origin = '', rest = example] = ORIGIN.exec(example) ?? []
  const isNumbered = origin ? /\/\d+(?:$|[/?#{])/.test(rest) : CODE.test(example) && !CLOCK.test(example)
  if (DAY.test(example)) {
    if (guess !== undefined && formOf(guess) === form)
      return example.includes('.') ? guess : guess.replace(/\.\d+/, '')
    return example.replace(
      DAY,
      guess?.match(DAY)?.[0] ?? formatInstant(recentInstant(random, refDate), { name: 'date' }),
    )
  }
  // A handle may have a number in it where the example has none.
  const fits = guess !== undefined && (formOf(guess) === form || (form === 'words' && step !== undefined))
  if (fits && !(origin && isNumbered)) return guess
  const other =
    isNumbered || step !== undefined ? lookalike(rest, random, step ?? random.int(1, MAX_STEP)) : undefined
  if (other !== undefined) return origin + other
  return step === undefined ? example : `${example}${step + 1}`
}

export function numberLike(
  example: number,
  guess: number | undefined,
  random: Random,
  step: number | undefined,
): number {
  if (step !== undefined) return example + step
  const size = Math.abs(example)
  // 0 and 1 are what people write when they have nothing in mind.
  if (guess !== undefined && (size <= 1 || (Math.abs(guess) > size / 10 && Math.abs(guess) < size * 10)))
    return guess
  if (Number.isInteger(example) && size <= 3) return example + random.below(3)
  const isMoment = Number.isInteger(example) && ((size >= 1900 && size <= 2100) || size >= 1e9)
  const scaled = example * (1 + (random.float() - 0.5) * (isMoment ? 0.005 : 1))
  return Number(scaled.toFixed(/\.(\d+)$/.exec(String(example))?.[1]?.length ?? 0))
}
